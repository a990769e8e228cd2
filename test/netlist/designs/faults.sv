// Designs with no two-valued meaning. The comment before each is a pattern for its error.

// output y can be unknown, because of an x
module and_with_x (input a, output y); assign y = a & 1'bx; endmodule

// output y can be unknown, because of an x in w
module x_minus_x (output [3:0] y); wire [3:0] w = 'x; assign y = w - w; endmodule

// output y can be unknown, because of an x
module x_as_select (input a, b, output y); assign y = 1'bx ? a : b; endmodule

// output y can be unknown, because of an x in rare
module x_for_one_input (input [31:0] a, output [7:0] y);
  wire [7:0] rare = a * 32'd77 == 32'hdeadbeef ? 'x : a[7:0];
  assign y = rare * a[15:8];
endmodule

// output y can be unknown, because of an x
module x_beside_an_idle_latch (input en, s, a, output y);
  logic idle;
  assign y = s ? a : 1'bx;
  always @* if (en) idle = y;
endmodule

// output y can be unknown, because of an x
module x_as_case_item (input [1:0] a, output logic y);
  always @* case (a) 2'b1x: y = 1; 2'b10: y = 0; default: y = 0; endcase
endmodule

// output y can be unknown, because of an x
module compared_with_x (input a, output y); assign y = a === 1'bx; endmodule

// register q can be unknown, because of an x
module x_into_unread_register (input clk, a, output y);
  logic q;
  always @(posedge clk) q <= a ? 1'bx : 1'b0;
  assign y = a;
endmodule

// can be unknown, because of an x
module x_as_reset_value (input clk, rst, d, output logic q);
  always @(posedge clk, posedge rst) if (rst) q <= 1'bx; else q <= d;
endmodule

// output y can be unknown, because of a z
module buffer_off (input a, en, output y); bufif1 (y, a, en); endmodule

// output y can be unknown, because of a divisor that can be zero
module divide (input [3:0] a, b, output [3:0] y); assign y = a / b; endmodule

// output y can be unknown, because of a divisor that can be zero
module remainder (input [3:0] a, b, output [3:0] y); assign y = a % b; endmodule

// output y can be unknown, because of a select that can be out of range
module part_select (input [7:0] a, input [2:0] i, output [1:0] y); assign y = a[i+:2]; endmodule

// output y can be unknown, because of an x
module constant_select (input [3:0] a, output y); assign y = a[4]; endmodule

// output y can be unknown, because of a memory read that can be out of range
module short_memory (input clk, input [1:0] i, input d, output y);
  logic m[0:2];
  always @(posedge clk) m[i] <= d;
  assign y = m[i];
endmodule

// output y can be unknown, because of an array index that can be out of range
module wide_index (input [1:0] i, input a, b, output y);
  wire words[2];
  assign words[0] = a, words[1] = b;
  assign y = words[i];
endmodule

// register bank.* can be unknown, because of an array index that can be out of range
module wide_index_in_write (input clk, rst, input [1:0] i, input d, output y);
  logic bank[0:1];
  always @(posedge clk, posedge rst) if (rst) begin bank[0] <= 0; bank[1] <= 0; end else bank[i] <= d;
  assign y = bank[0];
endmodule

// output y can be unknown, because of a word of a read-only memory
module half_a_table (input i, output [1:0] y);
  logic [1:0] m[0:1];
  initial m[0] = 1;
  assign y = m[i];
endmodule

// memory m can be unknown, because of two writes that can meet
module racing_writes (input clk, i, j, d, e, output y);
  logic m[0:1];
  always @(posedge clk) m[i] <= d;
  always @(posedge clk) m[j] <= e;
  assign y = m[0];
endmodule

// output y can be unknown, because of the items of a parallel case
module false_parallel_case (input [1:0] s, input a, b, output logic y);
  always @* (* parallel_case *) casez (s) 2'b1?: y = a; 2'b?1: y = b; default: y = 0; endcase
endmodule

// output y can be unknown, because of an x
module false_full_case (input [1:0] s, input a, output logic y);
  always @* (* full_case *) case (s) 0: y = a; 1: y = !a; endcase
endmodule

// y\[1\] is read, but nothing drives it
module undriven_output (input a, output [1:0] y); assign y[0] = a; endmodule

// w is read, but nothing drives it
module undriven_cancels (output y); wire w; assign y = w ^ w; endmodule

// u.a is read, but nothing drives it
module open_input (output y); inverter u (.a(), .y(y)); endmodule

// y has more than one driver
module two_assigns (input a, b, output y); assign y = a; assign y = b; endmodule

// y has more than one driver
module constant_and_signal (input a, output y); assign y = a; assign y = 0; endmodule

// w has more than one driver
module unread_short (input a, b, output y); wire w; assign w = a; assign w = b; assign y = a ^ b; endmodule

// a has more than one driver
module driven_input (input a, b, output y); assign a = b; assign y = a; endmodule

// y has more than one driver
module two_instances (input a, b, output y); inverter u (a, y), v (b, y); endmodule

// q has more than one driver
module two_blocks (input clk, a, b, output logic q);
  always @(posedge clk) q <= a;
  always @(posedge clk) q <= b;
endmodule

// n\[0\] has more than one driver
module shared_integer (input a, output y);
  integer n;
  always @* n = a;
  always @* n = !a;
  assign y = n[0];
endmodule

// loop runs through .*w
module loop_that_cancels (input a, output y); wire w = y & a; assign y = w ^ w; endmodule

// loop runs through .*(p|q)
module cross_coupled (input s, r, output q); wire p = ~(s | q); assign q = ~(r | p); endmodule

// loop runs through .*y
module loop_through_instance (output y); inverter u (y, y); endmodule

// loop runs through y
module loop_through_adder (input [3:0] a, output [3:0] y); assign y = y + a; endmodule

// loop runs through y
module loop_through_select (input a, b, output y); assign y = y ? a : b; endmodule

// loop runs through .*q
module resets_itself (input clk, d, output logic q);
  wire clear = q & d;
  always @(posedge clk, posedge clear) if (clear) q <= 0; else q <= d;
endmodule

// (p|q) is a latch or a combinational loop
module wires_in_a_ring (output q); wire p = q; assign q = p; endmodule

// q is a latch
module latch_in_case (input [1:0] s, input a, output logic q);
  always_comb case (s) 0: q = a; 1: q = 0; 2: q = 1; endcase
endmodule

// q is a latch
module latch_on_purpose (input en, d, output logic q); always_latch if (en) q <= d; endmodule

// q is a latch
module latch_by_assign (input en, d, output q); assign q = en ? d : q; endmodule

// held is a latch
module masked_latch (input en, d, output y);
  logic held;
  always @* if (en) held = d;
  assign y = en & held;
endmodule

// second clock: .*other
module unread_second_clock (input clk, other, d, output logic q);
  logic r;
  always @(posedge clk) q <= d;
  always @(posedge other) r <= d;
endmodule

// second clock: .*write_clk
module memory_clock (input clk, write_clk, i, d, output logic q);
  logic m[0:1];
  always @(posedge write_clk) m[i] <= d;
  always @(posedge clk) q <= m[i];
endmodule

// clock gated of q is gated or derived from clk, en
module gated_clock (input clk, en, d, output logic q);
  wire gated = clk & en;
  always @(posedge gated) q <= d;
endmodule

// clock half of q is gated or derived from half
module ripple_counter (input clk, output logic half, q);
  always @(posedge clk) half <= !half;
  always @(posedge half) q <= !q;
endmodule

// clock floating of q never ticks
module undriven_clock (input d, output logic q); wire floating; always @(posedge floating) q <= d; endmodule

// both edges of clk
module both_edges (input clk, d, output logic p, q);
  always @(posedge clk) p <= d;
  always @(negedge clk) q <= p;
endmodule

// both edges of clk
module inverted_clock (input clk, d, output logic p, q);
  wire nclk = ~clk;
  always @(posedge clk) p <= d;
  always @(posedge nclk) q <= p;
endmodule

// clock clk is used as data: the output y
module clock_to_output (input clk, d, output logic q, output y);
  always @(posedge clk) q <= d;
  assign y = clk & q;
endmodule

// clock clk is used as data: the register q
module clock_to_register (input clk, d, output logic q); always @(posedge clk) q <= d ^ clk; endmodule

// clock of q is a bit of pins
module clock_in_a_bus (input [1:0] pins, output logic q); always @(posedge pins[0]) q <= pins[1]; endmodule

// bus is an inout port
module bidirectional (inout bus, output y); assign y = bus; endmodule

// u uses the black box hidden
module uses_black_box (input a, output y); hidden u (a, y); endmodule

// uses \$anyseq
module free_choice (output y); (* anyseq *) logic w; assign y = w; endmodule

module inverter (input a, output y); assign y = ~a; endmodule

(* blackbox *)
module hidden (input a, output y); endmodule

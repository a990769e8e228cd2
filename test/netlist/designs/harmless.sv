// Designs that look like faults, and are not.

module guarded_division (input [3:0] a, b, output [3:0] y); assign y = b == 0 ? 4'hf : a / b; endmodule

module masked_x (input a, s, output y); wire w = s ? a : 1'bx; assign y = s & w; endmodule

module guarded_select (input [2:0] a, input [1:0] i, output y); assign y = i < 3 && a[i]; endmodule

module guarded_index (input [2:0] i, input [1:0] a, output [1:0] y);
  wire words[0:1];
  assign words[0] = a[0], words[1] = a[1];
  assign y = {i < 2 && words[i], words[i[2] ? i[0] : i[1]]};
endmodule

module partial_write (input [2:0] i, output logic [3:0] y);
  always @* begin y = 0; y[i-:3] = 3'b101; end
endmodule

module complete_without_else (input s, a, b, output logic y);
  always @* if (s) y = a; else if (!s) y = b;
endmodule

module temporaries (input en, input [3:0] a, output logic [2:0] y);
  integer i;
  logic bit_now;
  wire never_driven;
  always @* begin
    y = 0;
    if (en) for (i = 0; i < 4; i = i + 1) begin bit_now = a[i]; y = y + bit_now; end
  end
endmodule

module carry_vector (input [3:0] a, b, output [4:0] y);
  wire [4:0] carry = {a & b | (a ^ b) & carry[3:0], 1'b0};
  assign y = {1'b0, a ^ b} ^ carry;
endmodule

module from_gray (input [3:0] a, output [3:0] y); assign y = a ^ (y >> 1); endmodule

module true_parallel_case (input [1:0] s, input a, b, output logic y);
  always_comb unique casez (s) 2'b1?: y = a; 2'b01: y = b; 2'b00: y = 0; endcase
endmodule

module table_of_squares (input [2:0] a, output [5:0] y);
  logic [5:0] squares[0:7];
  initial for (int i = 0; i < 8; i++) squares[i] = i * i;
  assign y = squares[a];
endmodule

module wired_or (input a, b, output wor y); assign y = a; assign y = b; endmodule

module ascending (input [0:3] a, input [1:0] i, output [4:3] y); assign y = {a[i], a[0]}; endmodule

module signed_product (input [3:0] a, b, output [7:0] y);
  assign y = {{4{a[3]}}, a} * {{4{b[3]}}, b};
endmodule

(* keep_hierarchy *)
module kept (input a, output y); assign y = ~a; endmodule
module keeps_hierarchy (input a, output y); (* keep_hierarchy *) kept u (a, y); endmodule

// Clocked designs.

module shared_index (input clk, input [1:0] d, output logic [1:0] p, q);
  integer i;
  function automatic logic flip(input logic v); flip = !v; endfunction
  always @(posedge clk) for (i = 0; i < 2; i = i + 1) p[i] <= flip(d[i]);
  always @(posedge clk) for (i = 0; i < 2; i = i + 1) q[i] <= p[i];
  always @(posedge clk) begin assert (d != 3); $display("d is %d", d); end
endmodule

module quiet_registers (input clk, a, output logic one);
  logic unread;
  integer ghost = 0;
  always @(negedge clk) begin one <= 1; unread <= a; ghost <= ghost + 1; end
endmodule

module asynchronous (input clk, rst_n, input [3:0] d, output logic [3:0] q, part, kept);
  always_ff @(posedge clk, negedge rst_n)
    if (!rst_n) begin q <= 4'd9; part[1:0] <= 2'd1; end
    else begin q <= d; part <= d; kept <= d; end
endmodule

module set_and_clear (input clk, set, clear, d, output logic p, q);
  always @(posedge clk, posedge set, posedge clear) if (clear) p <= 0; else if (set) p <= 1; else p <= d;
  always @(posedge clk, posedge set, posedge clear) if (set) q <= 1; else if (clear) q <= 0; else q <= d;
endmodule

module byte_memory (input clk, input [1:0] en, input [2:0] i, j, input [3:0] d, output [3:0] y);
  logic [3:0] m[2:4];
  initial m[3] = 4'b10x1;
  always @(posedge clk) begin
    if (en[0]) m[i] <= d;
    if (en[1]) m[j][3:2] <= 2'b11;
  end
  assign y = i >= 2 && i <= 4 ? m[i] : 0;
endmodule

module several_unknowns (input clk, s, a, output p, q, r, t, output logic held);
  wire floating;
  logic m[0:1];
  always @(posedge clk) if (s) m[a] <= a;
  always @(posedge clk) held <= s ? m[0] : 1'bx;
  assign p = s ? a : 1'bx, q = s ? a : 1'bz, r = floating, t = floating;
endmodule

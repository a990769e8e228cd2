// The ALU of RV32I. The opcode is bit 30 of the instruction, and then its funct3 field.
module rv32i_alu (
    input      [ 3:0] op,
    input      [31:0] a,
    input      [31:0] b,
    output reg [31:0] y
);
  localparam ADD = 3'd0, SLL = 3'd1, SLT = 3'd2, SLTU = 3'd3;
  localparam XOR = 3'd4, SRL = 3'd5, OR = 3'd6, AND = 3'd7;

  wire alternate = op[3];
  wire [2:0] funct3 = op[2:0];

  // One adder adds, subtracts and compares.
  wire subtract = alternate || funct3 != ADD;
  wire [32:0] sum = {1'b0, a} + {1'b0, b ^ {32{subtract}}} + subtract;
  wire less_unsigned = !sum[32];
  wire less_signed = a[31] == b[31] ? less_unsigned : a[31];

  // One shifter goes both ways: a left shift is a right shift of the mirrored word.
  function [31:0] mirror(input [31:0] word);
    integer i;
    for (i = 0; i < 32; i = i + 1) mirror[i] = word[31-i];
  endfunction

  wire fill = alternate && a[31];
  wire [31:0] shifted = $signed({fill, funct3 == SLL ? mirror(a) : a}) >>> b[4:0];

  always @*
    case (funct3)
      ADD:  y = sum[31:0];
      SLL:  y = mirror(shifted);
      SLT:  y = less_signed;
      SLTU: y = less_unsigned;
      XOR:  y = a ^ b;
      SRL:  y = shifted;
      OR:   y = a | b;
      AND:  y = a & b;
    endcase
endmodule

// A queue in a ring of 2^LEVELS words. A push is ignored when it is full, and a pop when it is empty.
module fifo #(
    parameter int WIDTH  = 8,
    parameter int LEVELS = 2
) (
    input  logic             clk,
    input  logic             push,
    input  logic             pop,
    input  logic [WIDTH-1:0] data,
    output logic [WIDTH-1:0] head,
    output logic             empty,
    output logic             full
);
  logic [WIDTH-1:0] ring[2**LEVELS];
  logic [LEVELS-1:0] first = 0, free = 0;
  logic [LEVELS:0] count = 0;

  assign head  = ring[first];
  assign empty = count == 0;
  assign full  = count[LEVELS];

  wire writes = push && !full;
  wire reads = pop && !empty;

  always_ff @(posedge clk) begin
    if (writes) ring[free] <= data;
    free  <= free + writes;
    first <= first + reads;
    count <= count + writes - reads;
  end
endmodule

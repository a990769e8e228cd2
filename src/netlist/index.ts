export { argumentsOf, type Circuit, type Clocking, nextStateOf, type Port } from './circuit.js';
export { aigerDesign, type Design, verilogDesign } from './design.js';
export { NetworkFunction } from './function.js';
export { portTable } from './table.js';
export { Recorder, type Trace } from './trace.js';
export { formatVcd } from './vcd.js';

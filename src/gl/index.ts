// Registers GL's clause processors, and the natives behind the macros of its books.
import { sym } from '../lisp/symbols.js';
import { defineNatives } from '../logic/natives/registry.js';
import { defineClauseProcessor } from '../prover/clause-processor.js';
import { bddHintProcessor } from './bdd-hint.js';
import { hintCode, theoremEvent } from './expand.js';
import { GLCP } from './names.js';
import { glProcessor } from './processor.js';
import { autoBindings, flexBindings } from './shapes/auto-bindings.js';

export { GLCP } from './names.js';
export { GL_MODE } from './setting.js';
export * from './terms/rules.js';

defineClauseProcessor(GLCP, glProcessor);
defineClauseProcessor(sym('bdd-hint-processor'), bddHintProcessor);

defineNatives({
  'gl::theorem-event': theoremEvent,
  'gl::hint-code': hintCode,
  'gl::auto-bindings-fn': autoBindings,
  'gl::flex-bindings-fn': flexBindings,
});

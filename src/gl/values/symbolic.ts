/** A value that depends on the inputs. Every other value is a plain Lisp object. */
export abstract class Symbolic {
  /** Zero until `hashValue` has been here. */
  hash = 0;
}

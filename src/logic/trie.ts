const BITS = 4;
const MASK = (1 << BITS) - 1;

type Branch = readonly unknown[];

/** A persistent map from natural numbers below 2^31. */
export class Trie<V> {
  constructor(
    private readonly root: Branch = [],
    private readonly shift = 0,
  ) {}

  get(key: number): V | undefined {
    if (key >>> this.shift > MASK) return undefined;
    let node: Branch | undefined = this.root;
    for (let shift = this.shift; shift > 0 && node; shift -= BITS) {
      node = node[(key >>> shift) & MASK] as Branch | undefined;
    }
    return node?.[key & MASK] as V | undefined;
  }

  set(key: number, value: V): Trie<V> {
    if (key >>> this.shift > MASK) return new Trie<V>([this.root], this.shift + BITS).set(key, value);
    return new Trie(withLeaf(this.root, this.shift, key, value), this.shift);
  }
}

function withLeaf(node: Branch | undefined, shift: number, key: number, value: unknown): Branch {
  const copy = node ? node.slice() : [];
  const index = (key >>> shift) & MASK;
  copy[index] = shift === 0 ? value : withLeaf(copy[index] as Branch | undefined, shift - BITS, key, value);
  return copy;
}

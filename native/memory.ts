import { mayUse } from './host';

const PAGE_BITS = 16;

/** The pages that the host has allowed the present user of the kernel. */
let granted: i32 = 0;

export function forgetGrant(): void {
  granted = 0;
}

/** Makes the memory reach this far, unless that would pass the host's limit. */
export function reach(end: u64): bool {
  const needed = <i32>(end >> PAGE_BITS) + 1;
  if (needed <= granted) return true;
  const pages = needed + min(needed >> 3, 64);
  if (!mayUse(pages) || (pages > memory.size() && memory.grow(pages - memory.size()) < 0)) return false;
  granted = pages;
  return true;
}

import { Span } from "../core/span";

/** A slot of an open-addressing table: a 32-bit key, and a number plus one, or 0 while empty. */
@unmanaged
export class Slot {
  key: u32;
  entry: u32;
}

export function slotAt(table: Span<u64>, position: u32): Slot {
  return changetype<Slot>(table.at(position));
}

/** Where probing for `key` starts, in a table of `mask` + 1 slots. */
export function homeOf(key: u32, mask: u32): u32 {
  const spread = <u64>key * 0x9e3779b97f4a7c15;
  return <u32>(((spread ^ (spread >> 29)) * 0xbf58476d1ce4e5b9) >> 32) & mask;
}

/** Moves every entry of `old` into `table`, which is larger and empty. */
export function rehash(old: Span<u64>, oldSize: u32, table: Span<u64>, mask: u32): void {
  for (let i: u32 = 0; i < oldSize; i++) {
    if (slotAt(old, i).entry === 0) continue;
    let position = homeOf(slotAt(old, i).key, mask);
    while (slotAt(table, position).entry !== 0) position = (position + 1) & mask;
    table[position] = old[i];
  }
}

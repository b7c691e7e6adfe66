import { Span } from "../core/span";
import { hashName, IdList, NAMED, sameName } from "./id-list";
import { homeOf, slotAt } from "./table";

/**
 * Rewrites the named tokens of `batch` to refer to `names`, which holds each name once, and adds
 * the names that are new. `table` finds a name by its hash. Returns the new number of names.
 * `names` and `table` have room for every name of the batch.
 */
export function internNames(batch: IdList, names: IdList, table: Span<u64>, mask: u32): u32 {
  const tokens = batch.tokens;
  let nameCount = names.length;
  for (let i: u32 = 0, end = batch.length; i < end; i++) {
    if (tokens[i] < NAMED) continue;
    const name = batch.name(tokens[i] - NAMED);
    const length = batch.nameLength(tokens[i] - NAMED);
    const hash = <u32>hashName(name, length, 0);

    let position = homeOf(hash, mask);
    let slot = slotAt(table, position);
    while (slot.entry !== 0) {
      const k = slot.entry - 1;
      if (slot.key === hash && names.nameLength(k) === length) {
        if (sameName(names.name(k), name, length)) break;
      }
      position = (position + 1) & mask;
      slot = slotAt(table, position);
    }
    if (slot.entry === 0) {
      memory.copy(names.name(nameCount).at(0), name.at(0), length);
      names.nameOffsets[nameCount + 1] = names.nameOffsets[nameCount] + length;
      slot.key = hash;
      slot.entry = ++nameCount;
    }
    tokens[i] = NAMED + slot.entry - 1;
  }
  return nameCount;
}

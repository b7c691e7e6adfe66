import { mix } from "../core/random";
import { Span } from "../core/span";

/** A token below this is an integer id itself. Token NAMED + k stands for name k of its list. */
export const NAMED: u32 = 0x80000000;

/** Packed ids, as `src/graph/id-list.ts` describes them. Name k ends where name k + 1 starts. */
@unmanaged
export class IdList {
  length: u32;
  tokens: Span<u32>;
  nameOffsets: Span<u32>;
  nameBytes: Span<u8>;

  @inline name(k: u32): Span<u8> {
    return this.nameBytes.from(this.nameOffsets[k]);
  }

  @inline nameLength(k: u32): u32 {
    return this.nameOffsets[k + 1] - this.nameOffsets[k];
  }
}

/** The last `length` bytes of a name, fewer than eight, as a word padded with zeros. */
function tail(name: Span<u8>, start: u32, length: u32): u64 {
  return load<u64>(name.at(start)) & (((<u64>1) << (length << 3)) - 1);
}

/** Hashes a name eight bytes at a time. */
export function hashName(name: Span<u8>, length: u32, key: u64): u64 {
  let hash = key ^ length;
  let i: u32 = 0;
  for (; i + 8 <= length; i += 8) hash = mix(hash ^ load<u64>(name.at(i)));
  return mix(hash ^ (tail(name, i, length - i) << 8));
}

export function sameName(a: Span<u8>, b: Span<u8>, length: u32): bool {
  let i: u32 = 0;
  for (; i + 8 <= length; i += 8) {
    if (load<u64>(a.at(i)) !== load<u64>(b.at(i))) return false;
  }
  return tail(a, i, length - i) === tail(b, i, length - i);
}

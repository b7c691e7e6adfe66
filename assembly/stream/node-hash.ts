// The hash that colours a node. It is part of the stored format, so it must never change:
// docs/sketch-format.md defines it, and test/stream/node-hash.test.ts pins it.
import { mix } from "../core/random";
import { Span } from "../core/span";
import { IdList, NAMED } from "../graph/id-list";

const GAMMA: u64 = 0x9e3779b97f4a7c15;

/** The 64-bit fingerprints of some ids, in halves. Copy k hashes `bases[i] + k * steps[i]`. */
@unmanaged
export class Fingerprints {
  bases: Span<u32>;
  steps: Span<u32>;
}

function fingerprintName(name: Span<u8>, length: u32, key: u64): u64 {
  let print = mix(~key + length);
  for (let i: u32 = 0; i < length; i += 8) {
    const spareBits = 64 - 8 * min<u32>(length - i, 8);
    print = mix(print ^ ((load<u64>(name.at(i)) << spareBits) >> spareBits));
  }
  return print;
}

/** Fills `prints` for the `count` ids from `first` on. */
export function fingerprintIds(
  ids: IdList,
  first: u32,
  count: u32,
  seed: f64,
  prints: Fingerprints,
): void {
  const key = mix(<u64>(<i64>seed) + GAMMA);
  const tokens = ids.tokens.from(first);
  const bases = prints.bases;
  const steps = prints.steps;
  for (let i: u32 = 0; i < count; i++) {
    const token = tokens[i];
    const print =
      token < NAMED
        ? mix(key + GAMMA * token)
        : fingerprintName(ids.name(token - NAMED), ids.nameLength(token - NAMED), key);
    bases[i] = <u32>print;
    steps[i] = <u32>(print >> 32) | 1;
  }
}

/** Writes the hash of `count` ids in one copy, four at a time, by MurmurHash3's finaliser. */
export function hashIds(prints: Fingerprints, count: u32, copy: u32, hashes: Span<u32>): void {
  const bases = prints.bases;
  const steps = prints.steps;
  const copies = i32x4.splat(copy);
  const first = i32x4.splat(0x85ebca6b);
  const second = i32x4.splat(0xc2b2ae35);
  for (let i: u32 = 0; i < count; i += 4) {
    let x = i32x4.add(v128.load(bases.at(i)), i32x4.mul(v128.load(steps.at(i)), copies));
    x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 16)), first);
    x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 13)), second);
    v128.store(hashes.at(i), v128.xor(x, i32x4.shr_u(x, 16)));
  }
}

/** Cuts the hashes into `colors` equal ranges, so that doubling splits each colour in two. */
export function colorOf(hash: u32, colors: u32): u32 {
  return <u32>((<u64>hash * colors) >> 32);
}

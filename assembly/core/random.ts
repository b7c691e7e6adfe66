// Random numbers without state: draw i of a stream is a hash of the stream's key and i, which
// is SplitMix64 (Steele, Lea and Flood 2014) read at position i. A sample therefore depends
// on its seed and its number alone, and not on the thread that draws it.

const GOLDEN_GAMMA: u64 = 0x9e3779b97f4a7c15;

/** What a stream is for. It keeps, say, a sampler apart from a generator of the same seed. */
export enum Stream {
  RmatLabels = 1,
  RmatPairs,
  Gnp,
  Clustered,
  Wedges,
  Edges,
  Nodes,
  Swaps,
}

/** A bijection on 64 bits in which each input bit flips each output bit half the time. */
export function mix(x: u64): u64 {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

/** Draw number `index` of the stream `key`. A draw can serve as the key of a further stream. */
export function draw(key: u64, index: u64): u64 {
  return mix(key + (index + 1) * GOLDEN_GAMMA);
}

/** The key of a user's seed. */
export function streamKey(seed: f64, purpose: Stream): u64 {
  return draw(mix(<u64>(<i64>seed)), purpose);
}

/** An integer in [0, bound). All 64 bits count, so the relative bias is below 2^-32. */
export function below(bits: u64, bound: u32): u32 {
  const carry = ((bits & 0xffffffff) * bound) >> 32;
  return <u32>(((bits >> 32) * bound + carry) >> 32);
}

/** A number in [0, 1). */
export function fraction(bits: u64): f64 {
  return <f64>(<i64>(bits >> 11)) / 9007199254740992.0;
}

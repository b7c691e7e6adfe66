// R-MAT (Chakrabarti, Zhan and Faloutsos 2004), with the parameters of the Graph500 benchmark.
import { below, draw, Stream, streamKey } from "../core/random";
import { Span } from "../core/span";

/** The running sums of the quadrants' probabilities 0.57, 0.19, 0.19 and 0.05, out of 2^16. */
const A: u32 = 37356;
const AB: u32 = 49807;
const ABC: u32 = 62259;

/** Writes a random permutation, which hides the hubs' places as Graph500 asks. */
export function shuffleLabels(labels: Span<u32>, nodeCount: u32, seed: f64): void {
  const key = streamKey(seed, Stream.RmatLabels);
  for (let v: u32 = 0; v < nodeCount; v++) {
    const other = below(draw(key, v), v + 1);
    labels[v] = labels[other];
    labels[other] = v;
  }
}

/** Draws pairs `begin` to `end`, each by descending through `scale` quadrants of the matrix. */
export function drawRmatPairs(
  begin: u32,
  end: u32,
  _scratch: usize,
  scale: u32,
  seed: f64,
  labels: Span<u32>,
  ends: Span<u32>,
): void {
  const key = streamKey(seed, Stream.RmatPairs);
  for (let pair = begin; pair < end; pair++) {
    let u: u32 = 0;
    let v: u32 = 0;
    let bits: u64 = 0;
    for (let level: u32 = 0; level < scale; level++, bits >>= 16) {
      if ((level & 3) === 0) bits = draw(key, ((<u64>pair) << 5) + level);
      const chance = <u32>bits & 0xffff;
      u = (u << 1) | u32(chance >= AB);
      v = (v << 1) | (u32(chance >= A) ^ u32(chance >= AB) ^ u32(chance >= ABC));
    }
    ends[2 * pair] = labels[u];
    ends[2 * pair + 1] = labels[v];
  }
}

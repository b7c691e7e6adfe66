// The draws of Ribeiro's Algorithms 1 to 3 and 5 to 7. Only how often each node, edge or pair of
// wedge ends came up is kept; `assembly/pairs` computes the estimates from that on demand.
import { Csr } from "../core/csr";
import { EdgeSet, edgeOf, largerEnd, smallerEnd } from "../core/edge-set";
import { below, draw, Stream, streamKey } from "../core/random";
import { Span } from "../core/span";
import { SampleBlock, samplesIn } from "./block";
import { drawEdges } from "./edges";
import { drawWedges } from "./wedges";

/** Counts the draws of each node into `draws`. */
export function drawNodes(
  begin: u32,
  end: u32,
  _scratch: usize,
  nodeCount: u32,
  seed: f64,
  sampleCount: f64,
  draws: Span<f64>,
): void {
  for (let block = begin; block < end; block++) {
    const key = draw(streamKey(seed, Stream.Nodes), block);
    for (let i: u32 = 0, count = samplesIn(block, sampleCount); i < count; i++) {
      const v = below(draw(key, i), nodeCount);
      draws[v] += 1;
    }
  }
}

/**
 * Draws wedges by the alias table `centers`, or edges if it is null. Adds each pair of ends to
 * `pairs`, and counts its draws in `draws`, by slot. Returns how many pairs were new.
 */
export function drawPairs(
  begin: u32,
  end: u32,
  ends: SampleBlock,
  graph: Csr,
  centers: Span<f64>,
  seed: f64,
  sampleCount: f64,
  pairs: EdgeSet,
  draws: Span<u32>,
): u32 {
  let newCount: u32 = 0;
  for (let block = begin; block < end; block++) {
    const count = samplesIn(block, sampleCount);
    if (centers) drawWedges(graph, centers, seed, block, count, ends);
    else drawEdges(graph, seed, block, count, ends);
    for (let i: u32 = 0; i < count; i++) {
      const pair = edgeOf(ends.firsts[i], ends.seconds[i]);
      const slot = pairs.find(pair);
      pairs.slots[slot] = pair;
      newCount += u32(draws[slot] === 0);
      draws[slot] += 1;
    }
  }
  return newCount;
}

export function listDrawnPairs(pairs: EdgeSet, ends: Span<u32>): void {
  for (let slot: u32 = 0, length: u32 = 0; slot <= pairs.mask; slot++) {
    if (pairs.slots[slot] === 0) continue;
    ends[length++] = smallerEnd(pairs.slots[slot]);
    ends[length++] = largerEnd(pairs.slots[slot]);
  }
}

/** Copies the draws from the slots of `pairs` to the arcs of `sample`, and returns the largest. */
export function copyDraws(pairs: EdgeSet, bySlot: Span<u32>, sample: Csr, byArc: Span<u32>): u32 {
  let most: u32 = 0;
  for (let u: u32 = 0; u < sample.nodeCount; u++) {
    for (let arc = sample.offsets[u]; arc < sample.offsets[u + 1]; arc++) {
      byArc[arc] = bySlot[pairs.find(edgeOf(u, sample.targets[arc]))];
      most = max(most, byArc[arc]);
    }
  }
  return most;
}

/** The samples in one unit of a sampling job. `assembly/sampling/block.ts` has the same number. */
export const BLOCK_SAMPLES = 256;

/** The size of a `SampleBlock`, with which a sampling job's scratch starts. */
export const BLOCK_BYTES = 16 * BLOCK_SAMPLES;

/** The time to draw an edge, and to draw and test a wedge, in the unit of `Job.cost`. */
export const EDGE_COST = 30;
export const WEDGE_COST = 50;

export function blockCount(samples: number): number {
  return Math.ceil(samples / BLOCK_SAMPLES);
}

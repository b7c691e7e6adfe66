// Triangle counts in plain JavaScript on typed arrays: what WebAssembly has to beat.

/** The graph's rows, by node index. */
export function rowsOf(graph) {
  const offsets = new Int32Array(graph.nodeCount + 1);
  const targets = new Int32Array(2 * graph.edgeCount);
  graph.ids.forEach((id, v) => {
    let end = offsets[v];
    for (const neighbor of graph.neighbors(id)) targets[end++] = graph.indexOf(neighbor);
    offsets[v + 1] = end;
  });
  return { offsets, targets };
}

/** Ranks the nodes by falling class of degree, and keeps each edge at its end of larger rank. */
function orient({ offsets, targets }) {
  const nodeCount = offsets.length - 1;
  const cursors = new Int32Array(34);
  for (let v = 0; v < nodeCount; v++) cursors[Math.clz32(offsets[v + 1] - offsets[v]) + 1]++;
  for (let i = 1; i < 34; i++) cursors[i] += cursors[i - 1];
  const ranks = new Int32Array(nodeCount);
  const nodes = new Int32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) {
    ranks[v] = cursors[Math.clz32(offsets[v + 1] - offsets[v])]++;
    nodes[ranks[v]] = v;
  }
  const starts = new Int32Array(nodeCount + 1);
  const kept = new Int32Array(targets.length / 2 + 1);
  for (let u = 0, end = 0; u < nodeCount; u++) {
    for (let i = offsets[nodes[u]], stop = offsets[nodes[u] + 1]; i < stop; i++) {
      const rank = ranks[targets[i]];
      kept[end] = rank;
      end += (rank - u) >>> 31;
    }
    starts[u + 1] = end;
  }
  return { nodeCount, starts, kept };
}

/** Marks one row at a time, in bytes. */
export function countByRows(rows) {
  const { nodeCount, starts, kept } = orient(rows);
  const marks = new Uint8Array(nodeCount);
  let total = 0;
  for (let u = 0; u < nodeCount; u++) {
    const start = starts[u];
    const end = starts[u + 1];
    let found = 0;
    for (let i = start; i < end; i++) marks[kept[i]] = 1;
    for (let i = start; i < end; i++) {
      for (let j = starts[kept[i]], stop = starts[kept[i] + 1]; j < stop; j++)
        found += marks[kept[j]];
    }
    for (let i = start; i < end; i++) marks[kept[i]] = 0;
    total += found;
  }
  return total;
}

function popcount(bits) {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Marks a band of rows at a time, as the kernels do, in JavaScript's 32 bits. */
export function countByBands(rows) {
  const { nodeCount, starts, kept } = orient(rows);
  const marks = new Int32Array(nodeCount);
  const marked = new Int32Array(nodeCount + 1);
  let total = 0;
  for (let first = 0; first < nodeCount; first += 32) {
    let count = 0;
    for (let u = first, last = Math.min(first + 32, nodeCount); u < last; u++) {
      for (let i = starts[u], stop = starts[u + 1]; i < stop; i++) {
        const old = marks[kept[i]];
        marks[kept[i]] = old | (1 << u);
        marked[count] = kept[i];
        count += Math.clz32(old) >>> 5;
      }
    }
    for (let i = 0; i < count; i++) {
      const holders = marks[marked[i]];
      let found = 0;
      for (let j = starts[marked[i]], stop = starts[marked[i] + 1]; j < stop; j++) {
        found += popcount(holders & marks[kept[j]]);
      }
      total += found;
    }
    for (let i = 0; i < count; i++) marks[marked[i]] = 0;
  }
  return total;
}

// The main job, for any host and any way of loading the package. Its result is plain JSON.

const CSV = "source,target\nann,bob\nbob,zoë\nzoë,ann\nzoë,di\n";
const GRAPHML = `<graphml><graph edgedefault="undirected">
  <node id="a"/><node id="b"/><node id="c"/>
  <edge source="a" target="b"/><edge source="b" target="c"/><edge source="c" target="a"/>
</graph></graphml>`;

/** Large enough that `triadic/parallel` starts its workers. */
export const largeGraph = (core) => core.generateRmat({ scale: 14, edgeFactor: 16, seed: 1 });

/** `metrics` is the core or `triadic/parallel`. */
export async function measure(metrics, graph, options) {
  const sampled = { epsilon: 0.002, seed: 1, fallback: false, ...options };
  const scores = await metrics.similarity(graph, "adamic-adar", options);
  const rewiring = { nullModels: 2, swapsPerEdge: 1, seed: 1, ...options };
  return {
    summary: await metrics.summarize(graph, options),
    triangles: (await metrics.localTriangles(graph, options)).top(5),
    transitivity: await metrics.estimateTransitivity(graph, sampled),
    richClub: (await metrics.normalizedRichClub(graph, rewiring)).ratio.slice(100, 105).join(),
    links: await scores.top(5, { adjacent: false }),
  };
}

export async function mainJob({ core, io, parallel }) {
  const gzip = new Blob([CSV]).stream().pipeThrough(new CompressionStream("gzip"));
  const friends = await io.readGraph(await new Response(gzip).blob());
  const sketch = new core.ClusteringSketch({ maxEdges: 100, seed: 1 });
  for await (const batch of io.readEdges(new Blob([CSV]))) sketch.addEdges(batch);
  let failure;
  try {
    io.parseGraph("1 2\n2 3\n4\n", { format: "edge-list" });
  } catch (error) {
    failure = { name: error.name, line: error.line, isOurs: error instanceof core.ParseError };
  }
  return {
    isGraph: friends instanceof core.Graph,
    clustering: core.localClustering(friends).toObject(),
    transitivity: await parallel.transitivity(friends),
    sketched: sketch.estimate().triangleCount,
    fromXml: core.triangleCount(io.parseGraph(GRAPHML)),
    failure,
    large: await measure(parallel, largeGraph(core), { threads: 2 }),
  };
}

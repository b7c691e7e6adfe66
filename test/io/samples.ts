// One graph in each format: the triangle 1 2 3, the edge 3 4, and node 5 alone where it can be.

export const SAMPLE_EDGES = ["1-2", "1-3", "2-3", "3-4"];

const NODES = [1, 2, 3, 4, 5];
const PAIRS = SAMPLE_EDGES.map((edge) => edge.split("-").map(Number));
const each = (items, text) => items.map(text).join("\n");

export const SAMPLES = {
  "edge-list":
    'Réseau\n\nSource;Target;Note\r\n1;2;"é\n;""😀"""\r\n1;3;0,5\r\n"2" ; 3\r\n3;4;\r\n5;5',
  "adjacency-list": "# neighbours\n3 1 2 4\n1 2\n5\n",
  matrix: ",1,2,3,4,5\n1,0,1,1,0,0\n2,1,0,2.5,0,0\n3,1,1,0,1,0\n4,0,0,1,0,0\n5,0,0,0,0,0\n",
  "matrix-market":
    "%%MatrixMarket matrix coordinate real symmetric\n% é\n5 5 4\n2 1 1.5\n3 1 0\n3 2 -1e3\n4 3 1\n",
  metis: "% five nodes\n5 4 001\n2 7 3 1\n1 7 3 1\n1 1 2 1 4 2\n3 2\n\n",
  dimacs: `c five nodes\np edge 5 4\nn 1 7\n${each(PAIRS, ([u, v]) => `e ${u} ${v}`)}\n`,
  pajek: '*Vertices 5\n1 "é a" 0.1 0.2\n2 "b"\n*Arcs\n1 2 0.5\n1 3 1\n*Edgeslist\n3 2 4\n',
  gml: `Creator "é"\ngraph [\n${each(NODES, (u) => `node [ id ${u} label "n\n]${u}" ]`)}
${each(PAIRS, ([u, v]) => `edge [ source ${u} target ${v} graphics [ id 9 ] ]`)}\n]\n`,
  graphml: `<?xml version="1.0"?>\n<!-- é --><graphml><graph edgedefault="undirected">
${each(NODES, (u) => `<node id="${u}"><data key="d">&amp;😀</data></node>`)}
${each(PAIRS, ([u, v]) => `<edge source="${u}" target="${v}"/>`)}</graph></graphml>`,
  gexf: `<gexf><graph><nodes>${each(NODES, (u) => `<node id="${u}" label="é"/>`)}</nodes>
<edges>${each(PAIRS, ([u, v]) => `<edge source="${u}" target="${v}"/>`)}</edges></graph></gexf>`,
  json: JSON.stringify({
    nodes: NODES.map((id) => ({ id, label: 'é"\\' })),
    links: PAIRS.map(([source, target]) => ({ source, target })),
  }),
};

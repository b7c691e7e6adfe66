import { formatCount } from "../common/describe";
import { IdList } from "../graph/id-list";
import type { NodeId } from "../graph/node-id";
import { PIECE_TOKENS } from "../graph/token-runs";
import { checkDeclared, MAX_DECLARED_EDGES, MAX_DECLARED_NODES } from "./limits";
import type { EdgeScanner, RowRules } from "./text/edge-scanner";

/** Where a file's graph goes. A list is valid only during the call. */
export interface GraphSink {
  addNodes(ids: IdList): void;
  addNodeRange(first: number, count: number): void;
  addEdges(ends: IdList): void;
  /** Throws if the sink could never hold a graph of the size that a header declares. */
  requireFits?(nodeCount: number, edgeCount: number): void;
}

/** What every parser writes to. It batches nodes and edges for the sink, and passes on notes. */
export class Output {
  /** The edges so far, with repeats and self-loops. */
  edgeCount = 0;
  /** The number of nodes that the file states or lists, to compare with the graph's. */
  statedNodeCount: number | undefined;
  /** Sees each batch of edges on its way out. */
  onEdges?: (ends: IdList) => void;
  private readonly nodes = new IdList();
  private readonly ends = new IdList();
  private readonly topics = new Set<string>();

  constructor(
    private readonly sink: GraphSink,
    private readonly onNote?: (note: string) => void,
  ) {}

  /** Adds a node of a format that lists each of its nodes once. */
  declareNode(id: NodeId): void {
    this.statedNodeCount = (this.statedNodeCount ?? 0) + 1;
    this.addNode(id);
  }

  addNode(id: NodeId): void {
    this.nodes.push(id);
    if (this.nodes.length >= PIECE_TOKENS) this.flush();
  }

  /** Declares the integers from `first` on. Call it last, so that a bad file fails before the cost. */
  addNodeRange(first: 0 | 1, count: number): void {
    this.checkSize(count, 0);
    this.flush();
    this.sink.addNodeRange(first, count);
  }

  addEdge(u: NodeId, v: NodeId): void {
    this.ends.push(u);
    this.ends.push(v);
    this.edgeCount++;
    if (this.ends.length >= PIECE_TOKENS) this.flush();
  }

  /** Adds the edges that the kernel reads from `start` on. */
  addScanned(scanner: EdgeScanner, start: number, rules: RowRules): void {
    this.edgeCount += scanner.scan(start, rules, this.ends);
    if (this.ends.length >= PIECE_TOKENS) this.flush();
  }

  flush(): void {
    const { nodes, ends, sink } = this;
    this.onEdges?.(ends);
    if (nodes.length > 0) sink.addNodes(nodes);
    if (ends.length > 0) sink.addEdges(ends);
    nodes.clear();
    ends.clear();
  }

  /** Refuses at once a header that declares more than can be read. */
  checkSize(nodeCount: number, edgeCount: number): void {
    checkDeclared("nodes", nodeCount, MAX_DECLARED_NODES);
    checkDeclared("edges", edgeCount, MAX_DECLARED_EDGES);
    this.sink.requireFits?.(nodeCount, edgeCount);
  }

  /** Passes on the first note of each topic. */
  note(note: string, topic: string = note): void {
    if (this.topics.has(topic)) return;
    this.topics.add(topic);
    this.onNote?.(note);
  }

  noteWeights(): void {
    this.note("edge weights were ignored");
  }

  noteDirections(): void {
    this.note("edge directions were ignored: the graph is read as undirected");
  }

  noteTwoModes(firstCount: number): void {
    const first = formatCount(firstCount + 1);
    this.note(`the graph has two sides, and the nodes of the second are numbered from ${first}`);
  }

  noteFurtherGraphs(): void {
    this.note("the file holds several graphs, and only the first was read");
  }

  /** Notes a count that the file declares, if its content disagrees. */
  compareCount(what: string, declared: number | undefined, found: number): void {
    if (declared === undefined || declared === found) return;
    this.note(
      `the file declares ${formatCount(declared)} ${what}, but holds ${formatCount(found)}`,
    );
  }
}

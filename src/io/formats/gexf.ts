// Gephi's GEXF, versions 1.0 to 1.3. A node's id is its `id`. Nested nodes are nodes like any other.
import type { Output } from "../output";
import { isCount } from "../text/words";
import { requireAttribute, type XmlElement, type XmlFormat } from "../text/xml";

export class GexfFormat implements XmlFormat {
  readonly root = "gexf";
  private graphCount = 0;
  private defaultType: string | undefined;
  private declaredEdgeCount: number | undefined;

  constructor(private readonly output: Output) {}

  readElement(element: XmlElement): void {
    const { output } = this;
    const { name, parents, attributes } = element;
    if (name === "graph" && ++this.graphCount > 1) output.noteFurtherGraphs();
    if (this.graphCount > 1) return;
    if (name === "graph") {
      this.defaultType = attributes.defaultedgetype;
      if (attributes.mode === "dynamic") output.note("times were ignored: every edge is counted");
    } else if (name === "edges" && isCount(attributes.count)) {
      this.declaredEdgeCount = (this.declaredEdgeCount ?? 0) + Number(attributes.count);
    } else if (name === "node" && parents.at(-1) === "nodes") {
      output.declareNode(requireAttribute(element, "id"));
    } else if (name === "edge" && parents.at(-1) === "edges") {
      output.addEdge(requireAttribute(element, "source"), requireAttribute(element, "target"));
      if ((attributes.type ?? this.defaultType) === "directed") output.noteDirections();
      if (attributes.weight !== undefined) output.noteWeights();
    }
  }

  end(): void {
    this.output.compareCount("edges", this.declaredEdgeCount, this.output.edgeCount);
  }
}

// GraphML. A node's id is its `id`. Graphs that are nested in nodes are part of the one graph.
import { ParseError } from "../../common/errors";
import type { Output } from "../output";
import { requireAttribute, type XmlElement, type XmlFormat } from "../text/xml";

export class GraphmlFormat implements XmlFormat {
  readonly root = "graphml";
  private graphCount = 0;
  private isDirected = false;

  constructor(private readonly output: Output) {}

  readElement(element: XmlElement): void {
    const { output } = this;
    const { name, parents, attributes, line } = element;
    if (
      name === "key" &&
      attributes.for === "edge" &&
      /weight/i.test(attributes["attr.name"] ?? "")
    ) {
      output.noteWeights();
    } else if (name === "graph" && parents.length === 1) {
      if (++this.graphCount > 1) output.noteFurtherGraphs();
      this.isDirected = attributes.edgedefault === "directed";
    }
    // Data may hold any XML, even another graph.
    if (parents.at(-1) !== "graph" || this.graphCount > 1 || parents.includes("data")) return;
    if (name === "node") output.declareNode(requireAttribute(element, "id"));
    else if (name === "edge") {
      output.addEdge(requireAttribute(element, "source"), requireAttribute(element, "target"));
      const { directed } = attributes;
      if (directed ? directed === "true" : this.isDirected) output.noteDirections();
    } else if (name === "hyperedge") output.note("hyperedges were ignored");
    else if (name === "locator") {
      throw new ParseError("the graph stands in another document, which is not fetched", line);
    }
  }
}

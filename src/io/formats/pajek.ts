// Pajek's .net and .paj files: `*Vertices n`, then sections of edges, arcs, lists or a matrix.
// A node's id is its number.
import { describe } from "../../common/describe";
import { ParseError } from "../../common/errors";
import type { Output } from "../output";
import type { RowRules } from "../text/edge-scanner";
import type { LineParser } from "../text/lines";
import {
  cutShort,
  isComment,
  isCount,
  isNumber,
  parseCount,
  parseNode,
  parseNumber,
} from "../text/words";

type Section = "none" | "vertices" | "pairs" | "lists" | "matrix" | "other";

const LINK_SECTIONS = new Map<string, Section>([
  ["*edges", "pairs"],
  ["*arcs", "pairs"],
  ["*edgeslist", "lists"],
  ["*arcslist", "lists"],
  ["*matrix", "matrix"],
]);
/** The other objects of a project file, each with a `*Vertices` line of its own. */
const OTHER_OBJECT = /^\*(?:partition|vector|permutation|cluster|hierarchy)$/;

/** Bounds the memory for labels, which large files never use in place of numbers. */
const MOST_LABELS = 2 ** 20;

function wordsOf(text: string): string[] {
  return text.match(/"[^"]*"?|\S+/g) ?? [];
}

function unquoted(word: string): string {
  return word.replace(/^"|"$/g, "");
}

export class PajekParser implements LineParser {
  rules: RowRules | undefined;
  private section: Section = "none";
  private nodeCount: number | undefined;
  /** The size of the first side of a two-mode network, or 0. */
  private firstSideCount = 0;
  /** 1 by the manual, but some programs number from 0. */
  private first: 0 | 1 = 1;
  /** Some programs name the ends of an edge by their labels. */
  private readonly labels = new Map<string, number>();
  private listedCount = 0;
  private hasLinks = false;
  private isDirected = false;
  private isDone = false;
  private entryCount = 0;

  constructor(private readonly output: Output) {}

  readLine(text: string, line: number): void {
    const words = isComment(text) ? [] : wordsOf(text);
    if (words.length === 0) return;
    if (words[0][0] === "*") this.startSection(words, line);
    else if (this.section === "vertices") this.readVertex(words, line);
    else if (this.section === "matrix") for (const word of words) this.readEntry(word, line);
    else if (this.section === "none") {
      throw new ParseError(`expected *Vertices, but found ${describe(words[0])}`, line);
    } else if (this.section !== "other") this.readLinks(words, line);
  }

  end(line: number): void {
    const { nodeCount, listedCount } = this;
    this.endSection(line);
    if (nodeCount === undefined) {
      if (line > 0) throw new ParseError("the file holds no network: *Vertices is missing", line);
      return;
    }
    if (!this.hasLinks) {
      if (listedCount > 0 && listedCount < nodeCount)
        throw cutShort("vertices", nodeCount, listedCount, line);
      this.output.note("the file has no section of edges or arcs");
    }
    this.output.addNodeRange(this.first, nodeCount);
  }

  /** The rows and columns of a `*Matrix`. */
  private get matrixSize(): [number, number] {
    const { nodeCount = 0, firstSideCount } = this;
    return [firstSideCount || nodeCount, nodeCount - firstSideCount];
  }

  private endSection(line: number): void {
    const [rowCount, columnCount] = this.matrixSize;
    if (this.section === "matrix" && this.entryCount < rowCount * columnCount) {
      throw cutShort("entries in its matrix", rowCount * columnCount, this.entryCount, line);
    }
    this.entryCount = 0;
    this.rules = undefined;
  }

  private startSection(words: string[], line: number): void {
    const { output, nodeCount } = this;
    this.endSection(line);
    const keyword = words[0].toLowerCase().replace(/:.*/, "");
    const links = LINK_SECTIONS.get(keyword);
    if (keyword === "*network") {
      this.isDone = nodeCount !== undefined;
      if (this.isDone) output.noteFurtherGraphs();
      this.section = this.isDone ? "other" : "none";
    } else if (this.isDone || OTHER_OBJECT.test(keyword)) this.section = "other";
    else if (keyword === "*vertices") {
      if (this.section !== "other") this.startVertices(words, line);
    } else if (!links) {
      if (keyword === "*description") return;
      throw new ParseError(`${describe(words[0])} is no section of a Pajek network`, line);
    } else if (nodeCount === undefined)
      throw new ParseError(`${describe(words[0])} comes before *Vertices`, line);
    else {
      this.section = links;
      this.hasLinks = true;
      this.isDirected = keyword.startsWith("*arcs") || (links === "matrix" && !this.firstSideCount);
    }
  }

  private startVertices([, n, firstSide]: string[], line: number): void {
    if (this.nodeCount !== undefined) {
      this.output.noteFurtherGraphs();
      this.isDone = true;
      this.section = "other";
      return;
    }
    this.nodeCount = parseCount("vertices", n, line);
    this.output.checkSize(this.nodeCount, 0);
    if (isCount(firstSide)) this.firstSideCount = parseNode(firstSide, this.nodeCount + 1, line, 0);
    this.section = "vertices";
  }

  private readVertex([number, label]: string[], line: number): void {
    if (this.listedCount++ === 0 && number === "0") this.first = 0;
    const node = parseNode(number, this.nodeCount ?? 0, line, this.first);
    if (label && !isCount(label) && this.labels.size < MOST_LABELS)
      this.labels.set(unquoted(label), node);
  }

  private nodeOf(word: string | undefined, line: number): number {
    const labelled = word && !isCount(word) ? this.labels.get(unquoted(word)) : undefined;
    return labelled ?? parseNode(word && unquoted(word), this.nodeCount ?? 0, line, this.first);
  }

  private readLinks(row: string[], line: number): void {
    const { output, nodeCount = 0 } = this;
    // A network of several relations may lead each line with the number of its own.
    const words = /^\d+:$/.test(row[0]) ? row.slice(1) : row;
    const u = this.nodeOf(words[0], line);
    if (this.isDirected) output.noteDirections();
    if (this.section === "lists") {
      // A minus marks a negative link.
      for (const word of words.slice(1))
        output.addEdge(u, this.nodeOf(word.replace(/^-/, ""), line));
      return;
    }
    output.addEdge(u, this.nodeOf(words[1], line));
    if (isNumber(words[2] ?? "")) output.noteWeights();
    if (this.first === 1 && words.length > (this.rules?.cellLimit ?? 0)) {
      const idLimits = [nodeCount, nodeCount] as const;
      this.rules = { delimiter: " ", columns: [0, 1], cellLimit: words.length, idLimits };
    }
  }

  private readEntry(word: string, line: number): void {
    const { output, first } = this;
    const [rowCount, columnCount] = this.matrixSize;
    const place = this.entryCount++;
    if (place >= rowCount * columnCount) {
      throw new ParseError("the matrix has more entries than *Vertices allows", line);
    }
    const value = parseNumber(word, line);
    if (value === 0) return;
    if (value !== 1) output.noteWeights();
    if (this.isDirected) output.noteDirections();
    const column = this.firstSideCount + (place % columnCount);
    output.addEdge(first + Math.floor(place / columnCount), first + column);
  }
}

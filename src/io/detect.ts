// Tells a file's format from its content and then its name, and opens the parser for it.
import { ParseError } from "../common/errors";
import { AdjacencyListParser, isAdjacencyList } from "./formats/adjacency-list";
import { DimacsParser, isDimacs } from "./formats/dimacs";
import { EdgeListParser } from "./formats/edge-list";
import { GexfFormat } from "./formats/gexf";
import { GmlParser, isGml } from "./formats/gml";
import { GraphmlFormat } from "./formats/graphml";
import { JsonParser } from "./formats/json";
import { judgeMatrix, MatrixParser } from "./formats/matrix";
import { BANNER, MatrixMarketParser } from "./formats/matrix-market";
import { isMetis, MetisParser } from "./formats/metis";
import { PajekParser } from "./formats/pajek";
import type { Head } from "./head";
import type { Format, ReadOptions } from "./options";
import type { Output } from "./output";
import { sampleTable, type Table } from "./table/table";
import { refuseControls } from "./text/binary";
import { type LineParser, LineReader } from "./text/lines";
import type { ByteSink } from "./text/utf8";
import { isCount, wordsOf } from "./text/words";
import { XmlReader } from "./text/xml";

/** The characters that a signature stands within. */
const START_LENGTH = 4096;
const XML = /^\s*<(?:[?!]|(?:\w+:)?(?:graphml|gexf|graph)[\s>/])/;
const JSON_TEXT = /^\s*(?:\{\s*["}]|\[\s*[[{\]])/;

const CONVERT = "Convert it to an edge list, GraphML or GML";
/** Text that would pass for an edge list, and give a wrong graph. */
const FOREIGN: [RegExp, string][] = [
  [/^\s*(?:<!doctype html|<html)/i, "a web page. Download the raw file that it shows"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer. Fetch the data with git lfs pull"],
  [
    /^(?:\s*(?:\/\/.*\n|\/\*[^*]*\*\/))*\s*(?:strict\s+)?(?:di)?graph\s*(?:"[^"]*"\s*|\w+\s*)?\{/i,
    `in Graphviz's DOT. ${CONVERT}`,
  ],
  [/^\s*dl[\s,]+(?:n[rcm]?\s*=|n\s+\d|format\b)/i, `in UCINET's DL. ${CONVERT}`],
  [/^\s*nodedef>/i, `in GUESS's GDF. ${CONVERT}`],
  [/^\s*\*node\s+(?:data|properties)/i, `in Netdraw's VNA. ${CONVERT}`],
  [/^\s*\(tlp\s/, `in Tulip's TLP. ${CONVERT}`],
  [/^LEDA\.GRAPH/m, `in LEDA's format. ${CONVERT}`],
  [/^>>(?:graph|sparse|digraph)6<</, `in graph6. ${CONVERT}`],
  [
    /^#.*\r?\n# GMT .*\r?\n#.*\r?\n(?:\S+ \d+\r?\n)+\S+ \{/,
    `a multiline adjacency list. ${CONVERT}`,
  ],
  [/^t [#\d].*\r?\nv \d/, `a list of v and e lines. ${CONVERT}`],
  [
    /^.*\r?\n[ \d]+\r?\n[rcpi][suhzr][ae] +\d/i,
    "in Harwell-Boeing format. Take its Matrix Market form",
  ],
];
const FOREIGN_EXTENSION = /^(?:tgf|lgl|g6|s6|dot|gv)$/;

const EXTENSIONS = new Map<string, Format>([
  ["adjlist", "adjacency-list"],
  ["adj", "adjacency-list"],
  ["metis", "metis"],
  ["chaco", "metis"],
  ["gml", "gml"],
  ["graphml", "graphml"],
  ["gexf", "gexf"],
  ["json", "json"],
]);

/** XML and JSON need no whole line to be told. */
export function isMarkup({ text }: Head): boolean {
  return XML.test(text) || JSON_TEXT.test(text);
}

function refuseForeign({ text, extension }: Head): void {
  const start = text.slice(0, START_LENGTH);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(start))?.[1];
  if (foreign) throw new ParseError(`the file is ${foreign}`);
  if (FOREIGN_EXTENSION.test(extension)) {
    throw new ParseError(`.${extension} files are not read. ${CONVERT}, or set the format option`);
  }
}

/** The format that a file's own words declare. */
function declaredFormat(head: Head): Format | "xml" | undefined {
  const { text, lines, content, isWhole } = head;
  if (XML.test(text)) return "xml";
  if (JSON_TEXT.test(text)) return "json";
  // The Network Repository has edge lists with a banner and no line of sizes.
  const banner = lines.find((line) => BANNER.test(line));
  // A lone pair is a line of sizes that was cut.
  const hasPairs = wordsOf(content[0] ?? "").length === 2 && !(isWhole && content.length === 1);
  if (banner && (/array/i.test(banner) || !hasPairs)) return "matrix-market";
  if (/^\s*\*(?:vertices|network|partition|vector)(?:\s|$)/i.test(content[0] ?? "")) return "pajek";
  if (isGml(head)) return "gml";
  return isDimacs(head) ? "dimacs" : undefined;
}

/** Rows under a line `rows columns entries`, with the banner lost. */
function lacksBannerOnly({ content, extension, isWhole }: Head): boolean {
  const sizes = wordsOf(content[0] ?? "");
  if (sizes.length !== 3 || !sizes.every(isCount)) return false;
  const [rowCount, columnCount, entryCount] = sizes.map(Number);
  const rows = content.slice(1).map(wordsOf);
  const fits = ([u, v]: string[]): boolean =>
    +u >= 1 && +u <= rowCount && +v >= 1 && +v <= columnCount;
  if (entryCount < rows.length || !rows.every(fits)) return false;
  if (extension === "mtx") return true;
  if (rowCount !== columnCount || rows.length === 0) return false;
  return (
    rows.every((row) => row.length === 2) ||
    (isWhole ? entryCount === rows.length : entryCount >= rowCount / 2)
  );
}

function guess(format: Format, kind: string, output: Output): Format {
  output.note(`the file was read as ${kind}. If each row is an edge, use format: "edge-list"`);
  return format;
}

function detect(
  head: Head,
  tableOf: () => Table,
  output: Output,
  options: ReadOptions,
): Format | "xml" {
  refuseForeign(head);
  const declared = declaredFormat(head);
  if (options.columns && !isMarkup(head)) {
    if (declared !== "matrix-market") return "edge-list";
    output.note(
      'the file is Matrix Market, so the columns option was ignored. If each row is an edge, use format: "edge-list"',
    );
  }
  if (declared) return declared;
  const { extension } = head;
  const named = EXTENSIONS.get(extension);
  if (named && named !== "adjacency-list") return named;

  if (options.header === undefined && options.delimiter === undefined) {
    if (lacksBannerOnly(head)) {
      return guess(
        "matrix-market",
        "Matrix Market with no banner, its first row as a line of counts",
        output,
      );
    }
    if (extension !== "adjlist" && isMetis(head)) {
      return extension === "graph" ? "metis" : guess("metis", "a METIS graph", output);
    }
  }
  if (extension === "adjlist") return "adjacency-list";
  const table = tableOf();
  const matrix = judgeMatrix(table, options.header);
  if (matrix) return matrix === "sure" ? "matrix" : guess("matrix", "an adjacency matrix", output);
  if (named || isAdjacencyList(table)) return guess("adjacency-list", "an adjacency list", output);
  return "edge-list";
}

export function openParser(head: Head, output: Output, options: ReadOptions): ByteSink {
  refuseControls(head.text.slice(0, START_LENGTH), options.delimiter);
  let table: Table | undefined;
  const tableOf = (): Table => {
    table ??= sampleTable(head, options.delimiter);
    return table;
  };
  const byLine = (parser: LineParser): ByteSink => new LineReader(parser, output);

  switch (options.format ?? detect(head, tableOf, output, options)) {
    case "edge-list":
      return byLine(new EdgeListParser(tableOf(), output, options));
    case "adjacency-list":
      return byLine(new AdjacencyListParser(tableOf(), output, options));
    case "matrix":
      return byLine(new MatrixParser(tableOf(), output, options));
    case "matrix-market":
      return byLine(new MatrixMarketParser(output));
    case "metis":
      return byLine(new MetisParser(output));
    case "dimacs":
      return byLine(new DimacsParser(output));
    case "pajek":
      return byLine(new PajekParser(output));
    case "gml":
      return byLine(new GmlParser(output));
    case "graphml":
      return new XmlReader([new GraphmlFormat(output)]);
    case "gexf":
      return new XmlReader([new GexfFormat(output)]);
    case "xml":
      return new XmlReader([new GraphmlFormat(output), new GexfFormat(output)]);
    case "json":
      return new JsonParser(output);
  }
}

// JSON in any shape that `Graph.from` takes. The platform parses it, whole.
import { escapeControls } from "../../common/describe";
import { CapacityError, ParseError } from "../../common/errors";
import { type NodesAndEdges, readNodeLink } from "../../graph/from-object-data";
import { checkDepth, MAX_JSON_BYTES } from "../limits";
import type { Output } from "../output";
import type { ByteSink } from "../text/utf8";

/** Where the string that opens at `start` closes, or the end of the text. */
function stringEnd(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let slashCount = 0;
    while (text[end - slashCount - 1] === "\\") slashCount++;
    if (slashCount % 2 === 0) return end;
  }
  return text.length;
}

/**
 * Checks the nesting, and rewrites what `JSON.parse` would get wrong: it rounds long integers,
 * which would merge nodes, and refuses the NaN and Infinity that Python writes.
 */
function prepared(text: string): string {
  const parts: string[] = [];
  const token = /["[\]{}]|NaN|-?Infinity|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;
  let depth = 0;
  let copied = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [word] = match;
    if (word === '"') token.lastIndex = stringEnd(text, match.index) + 1;
    else if (word === "[" || word === "{") checkDepth(++depth);
    else if (word === "]" || word === "}") depth--;
    else {
      parts.push(text.slice(copied, match.index), /\d/.test(word) ? `"${word}"` : "null");
      copied = token.lastIndex;
    }
  }
  if (depth > 0)
    throw new ParseError("the JSON was cut short: a bracket is not closed", lineAt(text));
  return parts.join("") + text.slice(copied);
}

function lineAt(text: string, position = text.length): number {
  let line = 1;
  for (let i = text.indexOf("\n"); i >= 0 && i < position; i = text.indexOf("\n", i + 1)) line++;
  return line;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : lineAt(text, Number(position));
    throw new ParseError(`the JSON is not valid: ${escapeControls(message)}`, line, { cause });
  }
}

function graphIn(value: unknown): NodesAndEdges {
  try {
    return readNodeLink(value, "the JSON");
  } catch (cause) {
    if (!(cause instanceof TypeError || cause instanceof RangeError)) throw cause;
    throw new ParseError(cause.message, undefined, { cause });
  }
}

export class JsonParser implements ByteSink {
  private readonly decoder = new TextDecoder();
  private text = "";
  private byteCount = 0;

  constructor(private readonly output: Output) {}

  write(bytes: Uint8Array): void {
    this.byteCount += bytes.length;
    if (this.byteCount > MAX_JSON_BYTES) {
      throw new CapacityError(
        `the JSON is longer than the limit of ${MAX_JSON_BYTES / 2 ** 20} MiB. ` +
          "Save the graph as an edge list, which has no such limit",
        this.byteCount,
        MAX_JSON_BYTES,
      );
    }
    this.text += this.decoder.decode(bytes, { stream: true });
  }

  end(): void {
    const { output, text } = this;
    if (!/\S/.test(text)) return;
    const { nodes, edges, isDirected, isWeighted, doubt } = graphIn(parse(prepared(text)));
    if (doubt) output.note(doubt);
    if (isDirected) output.noteDirections();
    if (isWeighted) output.noteWeights();
    for (const id of nodes) output.declareNode(id);
    for (const [u, v] of edges) output.addEdge(u, v);
  }
}

import { ParseError } from "../common/errors";
import { unescapeFormula } from "./formula-escape";
import type { ReadOptions } from "./options";
import type { Output } from "./output";
import type { Chunk } from "./source/source";
import { refuseControls } from "./text/binary";
import { Decoder } from "./text/decoder";
import { type ByteSink, StringEncoder } from "./text/utf8";

const PIECE_BYTES = 2 ** 17;

export function* piecesOf(chunk: Chunk): Generator<Chunk> {
  for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    yield typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);
  }
}

/** Reads edge lists and plain CSV. */
export class Reader {
  fileName: string | undefined;
  knowsFormat = true;
  private readonly strings = new StringEncoder();
  private readonly decoder: Decoder;
  private readonly lines: ByteSink;

  constructor(
    private readonly output: Output,
    options: ReadOptions,
  ) {
    const utf8 = new TextDecoder();
    let rest = "";
    let number = 0;
    const read = (line: string): void => {
      number++;
      if (/^\s*(?:[#%]|$)/.test(line)) return;
      if (output.edgeCount === 0) refuseControls(line);
      const [u, v] = line.trim().split(line.includes(",") ? "," : /\s+/);
      if (!v) throw new ParseError("an edge needs two ids, but the line has one", number);
      if (number === 1 && (options.header ?? /^(?:source|id_1)$/i.test(u))) return;
      output.addEdge(unescapeFormula(u), unescapeFormula(v));
    };
    this.lines = {
      write(bytes: Uint8Array): void {
        const lines = (rest + utf8.decode(bytes, { stream: true })).split("\n");
        rest = lines.pop() as string;
        lines.forEach(read);
      },
      end: () => read(rest),
    };
    this.decoder = new Decoder(this.lines, output, options.encoding);
  }

  write(piece: Chunk): void {
    if (typeof piece === "string") this.lines.write(this.strings.encode(piece));
    else this.decoder.write(piece);
    this.output.flush();
  }

  hurry(): void {
    this.decoder.hurry();
  }

  end(): void {
    this.decoder.end();
    this.output.flush();
  }
}

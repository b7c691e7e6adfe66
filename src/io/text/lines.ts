import { withWorkspace } from "../../engine/local";
import { checkLength } from "../limits";
import type { Output } from "../output";
import { ByteBuffer } from "./byte-buffer";
import { canScan, EdgeScanner, type RowRules } from "./edge-scanner";
import { type ByteSink, fromUtf8 } from "./utf8";

const LF = 0x0a;
const CR = 0x0d;
/** Below this, setting up the kernel costs more than it saves. */
const LEAST_SCANNED_BYTES = 128;
/** A block above this holds one huge line, for which the kernel would need five times the room. */
const MOST_SCANNED_BYTES = 2 ** 21;

/** A format that is read a line at a time. */
export interface LineParser {
  /** While this is set, the kernel adds the rows that follow it, and `readLine` gets the others. */
  readonly rules?: RowRules;
  /** `line` counts from 1. `ending` is the line break, for a quoted cell that goes on. */
  readLine(text: string, line: number, ending: string): void;
  /** `line` is the number of the last line. */
  end(line: number): void;
}

/** The length of the whole lines in `bytes`. A last CR is not counted, since an LF may follow. */
function wholeLength(bytes: Uint8Array): number {
  let end = bytes[bytes.length - 1] === CR ? bytes.length - 1 : bytes.length;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return end;
}

/** Cuts UTF-8 into lines that end in LF, CRLF or CR, for the kernel and a parser. */
export class LineReader implements ByteSink {
  private readonly rest = new ByteBuffer();
  private lineCount = 0;

  constructor(
    private readonly parser: LineParser,
    private readonly output: Output,
  ) {}

  write(bytes: Uint8Array): void {
    const { rest } = this;
    const end = wholeLength(bytes);
    let start = 0;
    if (end > 0 && rest.length > 0) {
      start = bytes.indexOf(LF) + 1 || end;
      rest.append(bytes.subarray(0, start));
      this.readBlock(rest.take());
    }
    this.readBlock(bytes.subarray(start, end));
    rest.append(bytes.subarray(end));
    checkLength("the line", rest.length - 1, this.lineCount + 1);
  }

  end(): void {
    const { rest } = this;
    if (rest.length > 0) {
      rest.append(Uint8Array.of(LF));
      this.readBlock(rest.take());
    }
    this.parser.end(this.lineCount);
  }

  private readBlock(block: Uint8Array): void {
    if (block.length < LEAST_SCANNED_BYTES || block.length > MOST_SCANNED_BYTES) {
      this.readLines(block);
      return;
    }
    withWorkspace((workspace) => {
      let scanner: EdgeScanner | undefined;
      this.readLines(block, (start, rules) => {
        scanner ??= new EdgeScanner(workspace, block);
        this.output.addScanned(scanner, start, rules);
        this.lineCount += scanner.lineCount;
        return scanner.offset;
      });
    });
  }

  /** `scan` reads what it can from `start` on, and returns where it stopped. */
  private readLines(block: Uint8Array, scan?: (start: number, rules: RowRules) => number): void {
    const { parser } = this;
    // Decoded only once lines keep coming here, since the kernel mostly leaves just a few.
    let whole = "";
    for (let start = 0, count = 0; start < block.length; count++) {
      if (scan && parser.rules && canScan(parser.rules)) start = scan(start, parser.rules);
      if (start === block.length) return;
      let end = start;
      while (block[end] !== LF && block[end] !== CR) end++;
      checkLength("the line", end - start, ++this.lineCount);
      if (count === (scan ? 32 : 0)) whole = fromUtf8(block);
      const isAscii = whole.length === block.length;
      const text = isAscii ? whole.slice(start, end) : fromUtf8(block.subarray(start, end));
      const ending = block[end] === LF ? "\n" : block[end + 1] === LF ? "\r\n" : "\r";
      parser.readLine(withoutMarks(text), this.lineCount, ending);
      start = end + ending.length;
    }
  }
}

/** Takes off a byte-order mark, which joined files have on later lines, and DOS's end of file. */
export function withoutMarks(line: string): string {
  return line === "\x1a" ? "" : line[0] === "\ufeff" ? line.slice(1) : line;
}

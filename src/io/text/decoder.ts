import { describe } from "../../common/describe";
import { ParseError } from "../../common/errors";
import type { Output } from "../output";
import { refuseKnownBinary } from "./binary";
import { ByteBuffer } from "./byte-buffer";
import { type ByteSink, toUtf8 } from "./utf8";

/** Enough to hold any file signature, or an XML declaration. */
const START_BYTES = 512;
const STREAM = { stream: true };

const strictUtf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });

function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The length of the well-formed UTF-8 sequence at `start`, or 0. */
function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[start + 1] >= least && bytes[start + 1] <= most)) return 0;
  for (let k = 2; k < length; k++) if ((bytes[start + k] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Where the last sequence starts if it may go on in the next chunk, and otherwise the length. */
function completeLength(bytes: Uint8Array): number {
  for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 3) && bytes[i] >= 0x80; i--) {
    if (bytes[i] >= 0xc0) return sequenceLength(bytes, i) > 0 ? bytes.length : i;
  }
  return bytes.length;
}

/** The encoding to transcode from, if any. A byte-order mark outranks the stated one, as on the web. */
function encodingOf(start: string, stated: string | undefined): string | undefined {
  if (start.startsWith("\xef\xbb\xbf")) return stated && "utf-8";
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  if (stated) return stated;
  // With no byte-order mark, UTF-16 shows as a NUL beside most characters.
  const pairs = (start.includes("\0") && start.match(/../gs)) || [];
  const isMostly = (pattern: RegExp): boolean =>
    pairs.length > 1 && pairs.filter((pair) => pattern.test(pair)).length > 0.6 * pairs.length;
  if (isMostly(/[\t\n\r -~]\0/)) return "utf-16le";
  if (isMostly(/\0[\t\n\r -~]/)) return "utf-16be";
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  return declared && !/^(?:utf|(?:us-)?ascii)/i.test(declared) ? declared : undefined;
}

/**
 * Turns a file's bytes into well-formed UTF-8. With no other sign of the encoding, the first byte
 * outside ASCII decides between UTF-8 and Windows-1252, so that no cut between chunks matters.
 */
export class Decoder implements ByteSink {
  private readonly held = new ByteBuffer();
  private hasStarted = false;
  private hasSeenUtf8 = false;
  /** Set once the text is known to need transcoding, or checking against a stated encoding. */
  private transcoder: TextDecoder | undefined;

  constructor(
    private readonly emit: (bytes: Uint8Array) => void,
    private readonly output: Output,
    private readonly isAscii: (bytes: Uint8Array) => boolean,
    private readonly encoding?: string,
  ) {}

  write(chunk: Uint8Array): void {
    if (this.held.length === 0 && (this.hasStarted || chunk.length >= START_BYTES)) {
      this.convert(chunk, false);
      return;
    }
    this.held.append(chunk);
    if (this.hasStarted || this.held.length >= START_BYTES) this.convert(this.held.take(), false);
  }

  /** Settles the encoding on the bytes so far. */
  hurry(): void {
    if (this.held.length > 0) this.convert(this.held.take(), false);
  }

  end(): void {
    if (this.held.length > 0) this.convert(this.held.take(), true);
    if (this.transcoder) this.transcode(this.transcoder);
  }

  private start(bytes: Uint8Array): void {
    this.hasStarted = true;
    const start: string = Reflect.apply(String.fromCharCode, null, bytes.subarray(0, START_BYTES));
    refuseKnownBinary(start);
    const encoding = encodingOf(start, this.encoding);
    if (encoding === undefined) return;
    try {
      this.transcoder = new TextDecoder(encoding, { fatal: true });
    } catch {
      throw new ParseError(`the file declares the unknown encoding ${describe(encoding)}`, 1);
    }
  }

  private convert(chunk: Uint8Array, isLast: boolean): void {
    if (!this.hasStarted) this.start(chunk);
    if (this.transcoder) this.transcode(this.transcoder, chunk);
    else if (this.isAscii(chunk)) this.emit(chunk);
    else {
      const length = isLast ? chunk.length : completeLength(chunk);
      this.guess(chunk.subarray(0, length));
      if (this.transcoder) this.transcode(this.transcoder, chunk.subarray(length));
      else this.held.append(chunk.subarray(length));
    }
  }

  private guess(bytes: Uint8Array): void {
    if (isUtf8(bytes)) {
      this.hasSeenUtf8 ||= !this.isAscii(bytes);
      this.emit(bytes);
      return;
    }
    const western = new TextDecoder("windows-1252");
    let start = 0;
    for (let i = 0; i < bytes.length; ) {
      const length = sequenceLength(bytes, i);
      this.hasSeenUtf8 ||= length > 1;
      i += length;
      if (length > 0) continue;
      this.emit(bytes.subarray(start, i));
      this.output.note(
        "bytes that are not UTF-8 were read as Windows-1252. If names look wrong, set the encoding option",
      );
      if (!this.hasSeenUtf8) {
        this.transcoder = western;
        this.transcode(western, bytes.subarray(i));
        return;
      }
      this.transcode(western, bytes.subarray(i, ++i));
      start = i;
    }
    this.emit(bytes.subarray(start));
  }

  /** With no `bytes`, ends the text. */
  private transcode(transcoder: TextDecoder, bytes?: Uint8Array): void {
    let text: string;
    try {
      // Streaming also keeps some releases of Node from taking Windows-1252 for Latin-1.
      text = bytes ? transcoder.decode(bytes, STREAM) : transcoder.decode();
    } catch (cause) {
      const problem = bytes ? "is not valid" : "was cut short inside a character of";
      throw new ParseError(`the file ${problem} ${transcoder.encoding} text`, undefined, { cause });
    }
    this.emit(toUtf8(text));
  }
}

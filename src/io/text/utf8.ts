/** A stage of reading. Bytes are valid only during the call, and may be cut anywhere. */
export interface ByteSink {
  write(bytes: Uint8Array): void;
  end(): void;
}

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function toUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function fromUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** Encodes strings that may be cut anywhere, even inside a surrogate pair. */
export class StringEncoder {
  private room = new Uint8Array(0);
  private highSurrogate = "";

  /** Returns a view that is valid until the next call. */
  encode(piece: string): Uint8Array {
    let text = this.highSurrogate + piece;
    const isCut = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.highSurrogate = isCut ? text.slice(-1) : "";
    if (isCut) text = text.slice(0, -1);
    if (this.room.length < 3 * text.length) this.room = new Uint8Array(3 * text.length);
    return this.room.subarray(0, encoder.encodeInto(text, this.room).written);
  }
}

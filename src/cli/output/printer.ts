import { print } from "./stdout";

/** The size of one write: that of a pipe's buffer. */
const FULL_BYTES = 2 ** 16;
/** The longest that a number prints. */
const NUMBER_BYTES = 32;

/** Gathers output as bytes, which is several times as fast as joining strings. */
export class Printer {
  private bytes = Buffer.allocUnsafe(2 * FULL_BYTES);
  private length = 0;

  /** The caller is to await `flush` before the next row. */
  get isFull(): boolean {
    return this.length >= FULL_BYTES;
  }

  text(text: string): void {
    const bytes = this.reserve(3 * text.length);
    let end = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) {
        end += bytes.write(text.slice(i), end);
        break;
      }
      bytes[end++] = code;
    }
    this.length = end;
  }

  /** Prints as `String` does, which is the shortest text that reads back as the same number. */
  number(value: number): void {
    if ((value & 0x7fffffff) !== value) {
      this.text(String(value));
      return;
    }
    const bytes = this.reserve(NUMBER_BYTES);
    let end = this.length + 1;
    for (let power = 10; power <= value; power *= 10) end++;
    for (let i = end - 1, rest = value | 0; i >= this.length; i--) {
      const tens = (rest / 10) | 0;
      bytes[i] = 48 + rest - 10 * tens;
      rest = tens;
    }
    this.length = end;
  }

  async flush(): Promise<void> {
    if (this.length > 0) await print(this.bytes.subarray(0, this.length));
    this.length = 0;
  }

  private reserve(count: number): Buffer {
    if (this.length + count > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes], 2 * (this.length + count));
    }
    return this.bytes;
  }
}

/** Bytes that are held back until more arrive. Appending costs O(1) a byte, however they are cut. */
export class ByteBuffer {
  length = 0;
  private room = new Uint8Array(0);

  /** A view, valid until the next `append`. */
  get bytes(): Uint8Array {
    return this.room.subarray(0, this.length);
  }

  append(bytes: Uint8Array): void {
    const length = this.length + bytes.length;
    if (length > this.room.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.room.length));
      larger.set(this.bytes);
      this.room = larger;
    }
    this.room.set(bytes, this.length);
    this.length = length;
  }

  /** Empties the buffer, and returns a view of what it held. */
  take(): Uint8Array {
    const { bytes } = this;
    this.length = 0;
    return bytes;
  }
}

// Names as UTF-8 bytes. A lone surrogate takes three bytes like its neighbours (WTF-8), where the
// platform's encoder would replace it and so merge distinct names.

/** The most bytes that one UTF-16 code unit takes. */
export const MAX_BYTES_PER_UNIT = 3;

/** Writes `name` at `bytes[start]`, and returns where it ends. */
export function encodeName(name: string, bytes: Uint8Array, start: number): number {
  let end = start;
  for (let i = 0; i < name.length; i++) {
    const code = name.codePointAt(i) as number;
    if (code < 0x80) {
      bytes[end++] = code;
      continue;
    }
    const trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    if (trailing === 3) i++;
    bytes[end++] = (0xff80 >> trailing) | (code >> (6 * trailing));
    for (let k = trailing - 1; k >= 0; k--) bytes[end++] = 0x80 | ((code >> (6 * k)) & 0x3f);
  }
  return end;
}

let decoder: TextDecoder | undefined;

export function decodeName(bytes: Uint8Array): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  let name = "";
  let start = 0;
  for (let i = bytes.indexOf(0xed); i >= 0; i = bytes.indexOf(0xed, i + 1)) {
    if (!(bytes[i + 1] >= 0xa0)) continue;
    const surrogate = 0xd000 | ((bytes[i + 1] & 0x3f) << 6) | (bytes[i + 2] & 0x3f);
    name += decoder.decode(bytes.subarray(start, i)) + String.fromCharCode(surrogate);
    start = i + 3;
  }
  return name + decoder.decode(start === 0 ? bytes : bytes.subarray(start));
}

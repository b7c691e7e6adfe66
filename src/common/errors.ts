/** Input that cannot be read as a graph. The message names the cause. */
export class ParseError extends Error {
  override readonly name = "ParseError";
  /** The line at fault, from 1, or `undefined` where the fault lies in no one line. */
  readonly line: number | undefined;

  constructor(problem: string, line?: number, options?: ErrorOptions) {
    super(line === undefined ? problem : `line ${line}: ${problem}`, options);
    this.line = line;
  }
}

/** Work that does not fit. The message says what was needed, the limit, and the way out. */
export class CapacityError extends RangeError {
  override readonly name = "CapacityError";
  /** What the work needs, in the unit that the message names. */
  readonly needed: number;
  /** The most that there can be, in the same unit. */
  readonly limit: number;

  constructor(message: string, needed: number, limit: number) {
    super(message);
    this.needed = needed;
    this.limit = limit;
  }
}

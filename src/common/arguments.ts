// Guards for arguments. A wrong kind is a TypeError and a wrong value a RangeError; both name the
// argument, what was expected and what came.
import { describe, formatCount } from "./describe";

export function wrongKind(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but got ${describe(value)}`);
}

export function wrongValue(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, but got ${describe(value)}`);
}

/** Returns the options, or none if they were left out, and refuses a key outside `known`. */
export function checkOptions<T extends object>(
  options: T | undefined,
  known: readonly (keyof T & string)[],
): Partial<T> {
  if (options === undefined) return {};
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongKind("options", "an object", options);
  }
  for (const key of Object.keys(options)) {
    if (!(known as readonly string[]).includes(key)) {
      const expected = known.length > 0 ? `one of ${known.join(", ")}` : "none";
      throw new RangeError(`unknown option ${describe(key)}: expected ${expected}`);
    }
  }
  return options;
}

export function checkNumber(
  name: string,
  value: unknown,
  expected: string,
  isValid: (value: number) => boolean,
): number {
  if (typeof value !== "number") throw wrongKind(name, expected, value);
  if (!isValid(value)) throw wrongValue(name, expected, value);
  return value;
}

export function checkInteger(name: string, value: unknown, least: number, most?: number): number {
  const isValid = (number: number): boolean =>
    Number.isSafeInteger(number) && number >= least && (most === undefined || number <= most);
  if (typeof value === "number" && isValid(value)) return value;
  const range =
    most === undefined ? `of at least ${least}` : `from ${least} to ${formatCount(most)}`;
  return checkNumber(name, value, `an integer ${range}`, isValid);
}

/** The k of a top k, where Infinity asks for all. */
export function checkRank(k: unknown): number {
  return k === Infinity ? k : checkInteger("k", k, 0);
}

/** A number strictly between 0 and 1. */
export function checkShare(name: string, value: unknown): number {
  return checkNumber(name, value, "a number in (0, 1)", (share) => share > 0 && share < 1);
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw wrongKind(name, "true or false", value);
  return value;
}

export function checkChoice<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
  throw (typeof value === "string" ? wrongValue : wrongKind)(name, expected, value);
}

/** Whether `for … of` can walk the value. A string, though it can, is never meant as a list. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** An array or a typed array. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Returns the seed, or draws one if it was left out. */
export function resolveSeed(seed: unknown): number {
  if (seed === undefined) return Math.floor(Math.random() * 2 ** 48);
  return checkNumber("seed", seed, "a safe integer", Number.isSafeInteger);
}

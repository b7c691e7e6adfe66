export const count = (value: number): string => Math.round(value).toLocaleString("en-US");

/** Four decimals, or more where that would hide a small value. */
export const decimal = (value: number): string =>
  value > 0 && value < 0.01 ? value.toPrecision(3) : value.toFixed(4);

export function duration(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(1)} s`;
  return ms < 0.1 ? "under 0.1 ms" : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}

export const counted = (value: number, noun: string): string =>
  `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

import { wrongKind, wrongValue } from "../common/arguments";

/** Two ids name one node when `String(id)` is equal: `7` and `"7"` do, and `"007"` is another. */
export type NodeId = number | string;

export function isNodeId(value: unknown): value is NodeId {
  return typeof value === "string" || Number.isFinite(value);
}

export function checkNodeId(name: string, value: unknown): NodeId {
  if (isNodeId(value)) return value;
  const fault = typeof value === "number" ? wrongValue : wrongKind;
  throw fault(name, "a node id (a finite number or a string)", value);
}

const PLAIN_INTEGER = /^(?:0|-?[1-9]\d{0,15})$/;

/** One spelling for each node: a number if the id is a plainly written safe integer, else a string. */
export function canonicalId(id: NodeId): NodeId {
  // Adding 0 turns -0 into 0.
  if (typeof id === "number") return Number.isSafeInteger(id) ? id + 0 : String(id);
  // The first character settles most names without the pattern.
  if (id.charCodeAt(0) > 57 || !PLAIN_INTEGER.test(id)) return id;
  const number = Number(id);
  return Number.isSafeInteger(number) ? number : id;
}

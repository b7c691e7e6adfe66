// The sketch: `npm run bench -- stream [accuracy | trust | speed | memory] [graph names]`.
import accuracy from "./stream/accuracy.mjs";
import memory from "./stream/memory.mjs";
import speed from "./stream/speed.mjs";
import trust from "./stream/trust.mjs";

const PARTS = { accuracy, trust, speed, memory };

export default async (args) => {
  const isPart = (arg) => Object.hasOwn(PARTS, arg);
  const parts = args.some(isPart) ? args.filter(isPart) : Object.keys(PARTS);
  for (const part of parts) await PARTS[part](args.filter((arg) => !isPart(arg)));
};

import * as core from "triadic";
import { largeGraph, measure } from "./page/job.js";

/** What `mainJob` must return. The large graph's figures are those of the synchronous calls in Node. */
export const expectedJob = {
  isGraph: true,
  clustering: { ann: 1, bob: 1, zoë: 1 / 3, di: 0 },
  transitivity: 3 / 5,
  sketched: 1,
  fromXml: 1,
  failure: { name: "ParseError", line: 3, isOurs: true },
  large: await measure(core, largeGraph(core)),
};

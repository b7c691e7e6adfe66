import * as core from "../../../dist/index.js";
import * as io from "../../../dist/io.js";
import * as parallel from "../../../dist/parallel.js";
import { mainJob } from "./job.js";

postMessage(await mainJob({ core, io, parallel }));

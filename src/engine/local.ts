// The engine of the calling thread, made on first use.
import binary from "../../build/plain-binary";
import { wrongKind, wrongValue } from "../common/arguments";
import { Engine, MAX_PAGES } from "./engine";
import { dropWhenIdle } from "./idle";
import { compile, decodeBinary, explainCompileFailure, instantiate } from "./loader";
import { Workspace } from "./workspace";

/** A memory cannot shrink, so one above this size is let go when idle. */
const LARGE_MEMORY_BYTES = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let current: Engine | undefined;

function createEngine(module: WebAssembly.Module): Engine {
  const memory = new WebAssembly.Memory({ initial: 16, maximum: MAX_PAGES });
  const engine = new Engine(instantiate(module, memory), memory);
  dropWhenIdle(engine, LARGE_MEMORY_BYTES, () => {
    if (current === engine) current = undefined;
  });
  return engine;
}

/** Opens a workspace on this thread's engine. The caller releases it, in a `finally`. */
export function openWorkspace(): Workspace {
  compiled ??= compile(binary);
  current ??= createEngine(compiled);
  return new Workspace(current);
}

/** Calls `use` with a workspace that lasts as long as the call. */
export function withWorkspace<T>(use: (workspace: Workspace) => T): T {
  const workspace = openWorkspace();
  try {
    return use(workspace);
  } finally {
    workspace.release();
  }
}

/**
 * Prepares the kernels ahead of their first use. Needed only where the host forbids compiling
 * WebAssembly synchronously (call it with no argument), or at run time at all (pass the module).
 *
 * @param module `triadic/triadic.wasm` of the same release, as a `WebAssembly.Module` or as bytes.
 * @example
 * import module from "triadic/triadic.wasm"; // as edge runtimes allow
 * await init(module);
 */
export async function init(module?: object): Promise<void> {
  if (module === undefined) {
    compiled ??= await WebAssembly.compile(decodeBinary(binary)).catch((cause: unknown) => {
      throw explainCompileFailure(cause);
    });
    return;
  }
  const isBytes = ArrayBuffer.isView(module) || module instanceof ArrayBuffer;
  if (!isBytes && !(module instanceof WebAssembly.Module)) {
    throw wrongKind("module", "a WebAssembly.Module or its bytes", module);
  }
  const mismatch = wrongValue("module", "the triadic.wasm of this release", module);
  if (isBytes && !WebAssembly.validate(module as BufferSource)) throw mismatch;
  const given = isBytes
    ? await WebAssembly.compile(module as BufferSource).catch((cause: unknown) => {
        throw explainCompileFailure(cause);
      })
    : module;
  if (!WebAssembly.Module.exports(given).some(({ name }) => name === "heapStart")) throw mismatch;
  current = createEngine(given);
  compiled = given;
}

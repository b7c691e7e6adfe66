// Compiles and instantiates the kernels. No other file knows the loader.
import { instantiateSync } from "@assemblyscript/loader";
import type * as Exports from "../../build/plain";

export type Kernels = Omit<typeof Exports, "memory">;

/** The smallest module with a SIMD instruction: a function that returns a splat of 0. */
const SIMD_PROBE = "AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=";

export function decodeBinary(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Says why the host would not compile the kernels, and what to do about it. */
export function explainCompileFailure(cause: unknown): Error {
  let problem =
    "triadic may not compile WebAssembly here. In a page, add 'wasm-unsafe-eval' to the " +
    "script-src of the Content-Security-Policy. Where only synchronous compiling is forbidden, " +
    'await init() first. Otherwise pass the compiled "triadic/triadic.wasm" to init(module).';
  if (typeof WebAssembly !== "object") {
    problem = "triadic needs WebAssembly, which this host lacks or has turned off.";
  } else if (!WebAssembly.validate(decodeBinary(SIMD_PROBE))) {
    problem =
      "triadic needs WebAssembly SIMD, which this host lacks. " +
      "It is in Node 20, Chrome 91, Firefox 89, Safari 16.4 and later.";
  }
  return new Error(problem, { cause });
}

export function compile(base64: string): WebAssembly.Module {
  try {
    return new WebAssembly.Module(decodeBinary(base64));
  } catch (cause) {
    throw explainCompileFailure(cause);
  }
}

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels {
  // The instance's own exports: the loader's copies wrap each call.
  return instantiateSync(module, { env: { memory } }).instance.exports as unknown as Kernels;
}

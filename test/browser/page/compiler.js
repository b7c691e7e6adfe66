// A worker has a policy of its own, so it can compile what its page may not.
WebAssembly.compileStreaming(fetch("/dist/triadic.wasm")).then((module) => postMessage(module));

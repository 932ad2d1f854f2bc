// Loaded into the server by server.ts. Memory outside the heap is mostly WASM's.

process.on('message', () => {
  globalThis.gc?.();
  // The second frees the buffers that the first found dead.
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  process.send?.(heapUsed + external);
});

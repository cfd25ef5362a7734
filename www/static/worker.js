// Starts a worker. The page hands it its own compiled code, or else the hashed address of the readers',
// so the two never differ in version.

/** @param {{ script: string, module: WebAssembly.Module | string }} code @returns {Promise<void>} */
async function runCode({ script, module }) {
  /** @type {{ default: (options: { module_or_path: WebAssembly.Module | string }) => Promise<unknown> }} */
  const app = await import(script);
  await app.default({ module_or_path: module });
}

// A rejected promise would not reach the page, as an error does.
addEventListener("message", (event) => runCode(event.data).catch(reportError), { once: true });

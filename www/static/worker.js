// Starts a worker. The page hands it the code that it runs itself, so the two never differ in version.

/** @param {{ script: string, module: WebAssembly.Module }} code @returns {Promise<void>} */
async function runCode({ script, module }) {
  /** @type {{ default: (options: { module_or_path: WebAssembly.Module }) => Promise<unknown> }} */
  const app = await import(script);
  await app.default({ module_or_path: module });
}

// A rejected promise would not reach the page, as an error does.
addEventListener("message", (event) => runCode(event.data).catch(reportError), { once: true });

// Starts the page. It is a file of its own because the content security policy forbids inline scripts.

/** @returns {Promise<void>} */
async function start() {
  /** @type {HTMLScriptElement | null} */
  const tag = document.querySelector("script[data-app]");
  /** @type {{ default: (options: { module_or_path?: string }) => Promise<unknown> }} */
  const app = await import(tag?.dataset.app ?? "");
  await app.default({ module_or_path: tag?.dataset.wasm });
}

/** @param {unknown} error */
function explain(error) {
  const message = document.querySelector(".starting");
  if (message) {
    message.textContent = `Ripplescope could not start (${error}). Reload the page, or try a newer browser.`;
  }
}

/** @returns {Promise<unknown>} */
function keepForOfflineUse() {
  // Browsers allow this only over HTTPS or from this computer, and the page works without it.
  return navigator.serviceWorker?.register("./offline.js").catch(() => undefined);
}

start().then(keepForOfflineUse, explain);

// The service worker, which keeps the page's files for use with no network.
//
// Code and styles have their content's hash in their names, so an old file can never stand in for
// a new one. The page itself is asked of the network first, so a new version shows at once.

/** `cargo xtask build` fills these in. @type {{ version: string, files: string[] }} */
const BUILD = { version: "", files: [] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** Caches belong to the whole origin, which may hold other sites. */
const PREFIX = `ripplescope ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD.version;
/** How long a stalled network may hold up a page that is in the cache. */
const PATIENCE_MS = 3000;

/** @returns {Promise<void>} */
async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

/** Keeps the version before this one too, for tabs that still show it. @returns {Promise<void>} */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @returns {Promise<Response>} */
async function respond(request) {
  if (/-[0-9a-f]{8,}(_bg)?\.\w+$/.test(request.url)) {
    return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
  }
  const isPage = request.mode === "navigate" && new URL(request.url).pathname.endsWith("/");
  const options = { cacheName: CACHE, ignoreSearch: true, ignoreVary: true };
  const kept = await caches.match(isPage ? "index.html" : request, options);
  if (!kept) return fetch(request);
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fetch(request, { cache: "no-cache" }).catch(() => kept), late]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});

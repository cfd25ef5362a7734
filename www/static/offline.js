// The service worker, which keeps the page's files and its manual for use with no network.
//
// Code and styles have their content's hash in their names, so an old file can never stand in for
// a new one. Any other file is asked of the network first, so a new version shows at once.

/** `cargo xtask build` fills these in. @type {{ version: string, files: string[] }} */
const BUILD = { version: "", files: [] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = new URL(worker.registration.scope);
/** Caches belong to the whole origin, which may hold other sites. */
const PREFIX = `ripplescope ${SCOPE} `;
const CACHE = PREFIX + BUILD.version;
/** How long a stalled network may hold up a page that is in the cache. */
const PATIENCE_MS = 3000;
const HASHED = /^[^/]+-[0-9a-f]{8,}(_bg)?\.\w+$/;

/** @param {Cache} cache @param {string} file @returns {Promise<void>} */
async function keep(cache, file) {
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${file} is not there`);
  // Some hosts send index.html on to its folder. Browsers refuse a page that remembers that.
  await cache.put(file, response.redirected ? new Response(response.body, response) : response);
}

/** @returns {Promise<void>} */
async function install() {
  const cache = await caches.open(CACHE);
  await Promise.all(BUILD.files.map((file) => keep(cache, file)));
  await worker.skipWaiting();
}

/** Keeps the version before this one too, for tabs that still show it. @returns {Promise<void>} */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @returns {Promise<Response>} */
async function cacheFirst(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** @param {Request} request @param {string} file @returns {Promise<Response>} */
async function networkFirst(request, file) {
  const kept = await caches.match(file, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  const fresh = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.status >= 500 || response.status === 429 ? kept : response),
    () => kept,
  );
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh, late]);
}

/** Answers for the page's own files, and leaves all else under its folder alone. @param {FetchEvent} event */
function respond(event) {
  const url = new URL(event.request.url);
  const isInside = url.origin === SCOPE.origin && url.pathname.startsWith(SCOPE.pathname);
  if (event.request.method !== "GET" || !isInside) return;
  const path = url.pathname.slice(SCOPE.pathname.length);
  // Hosts serve a folder's index, and some serve a page without its ending.
  const names = /(^|\/)$/.test(path) ? [`${path}index.html`] : [path, `${path}.html`];
  const file = names.find((name) => BUILD.files.includes(name));
  if (HASHED.test(path)) event.respondWith(cacheFirst(event.request));
  else if (file) event.respondWith(networkFirst(event.request, file));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", respond);

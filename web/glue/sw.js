// The service worker: keeps one whole release for use without a network.
//
// Old and new files cannot mix, because index.html names everything that it loads
// through a folder whose name is a hash of the release. Files in that folder never
// change and come from the cache. The few outside it come from the network when it
// answers, so that a new release shows at once.

const root = self.registration.scope;
const cachePrefix = `wurzel ${root} `;
const cacheName = cachePrefix + BUILD.release;
const releaseRoot = `${root}${BUILD.release}/`;
const indexURL = `${root}index.html`;
const kept = new Set(BUILD.offlineFiles.map((name) => root + name));

/** How long a poor network may keep the stored page waiting, in milliseconds. */
const patience = 2000;

/**
 * Firefox cannot read back what a page with ^ in its address has stored, so a
 * failure counts as absence.
 * @param {string} url
 * @returns {Promise<Response|undefined>}
 */
function lookUp(url) {
  return caches.match(url, { cacheName, ignoreVary: true }).catch(() => undefined);
}

/**
 * @param {Cache} cache
 * @param {string} url
 */
async function store(cache, url) {
  // The page has put the large files here already.
  if (url.startsWith(releaseRoot) && (await lookUp(url))) return;
  const response = await fetch(url, { cache: "reload" });
  if (!response.ok) throw new Error(`${url}: status ${response.status}`);
  const body = await response.blob();
  if (url === indexURL && !(await body.text()).includes(BUILD.release)) {
    throw new Error("index.html belongs to another release");
  }
  // A fresh Response, since one that was redirected may not answer a navigation.
  await cache.put(url, new Response(body, { headers: response.headers }));
}

/** Fails, and so leaves the previous release in charge, unless every file arrives. */
async function install() {
  const cache = await caches.open(cacheName);
  await Promise.all([...kept].map((url) => store(cache, url)));
  await self.skipWaiting();
}

/** Drops this site's earlier releases, and no other cache of the origin. */
async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
  await self.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} url the name under which the file is kept
 * @returns {Promise<Response>}
 */
async function answer(request, url) {
  const stored = await lookUp(url);
  if (!stored) return fetch(request);
  if (url.startsWith(releaseRoot)) return stored;
  // The browser's own cache might hold the page of a release that is gone.
  const fresh = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.ok || response.type === "opaqueredirect" ? response : stored),
    () => stored,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, patience, stored))]);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const url = address === root ? indexURL : address;
  if (event.request.method === "GET" && kept.has(url)) event.respondWith(answer(event.request, url));
});

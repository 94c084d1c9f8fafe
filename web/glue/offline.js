import { cacheName, releaseRoot, siteRoot } from "./assets.js";

/**
 * Stores the large files that the page already holds, so that the service worker
 * need not download them again, and then registers it. Never fails: where storage
 * is denied, the page simply needs the network next time.
 * @param {import("./assets.js").Assets} assets
 */
export async function keepForOffline(assets) {
  if (!assets.fetched) return;
  if (window === window.top) {
    const href = new URL("manifest.webmanifest", siteRoot);
    document.head.append(Object.assign(document.createElement("link"), { rel: "manifest", href }));
  }
  try {
    const cache = await caches.open(cacheName);
    for (const [name, bytes] of [["wurzel.wasm.gz", assets.program], ["math.woff2", assets.font]]) {
      const url = new URL(name, releaseRoot);
      if ((await cache.keys(url)).length === 0) await cache.put(url, new Response(bytes));
    }
    await navigator.serviceWorker.register(new URL("sw.js", siteRoot));
  } catch {
    // See above.
  }
}

// Gets the program, the math font and the worker's source, by whichever way the
// page's surroundings allow.

/**
 * @typedef {object} Files
 * @property {Uint8Array} program the WebAssembly module, gzipped as a rule
 * @property {Uint8Array} font
 * @property {string} workerSource
 * @property {boolean} fetched whether the files came from their own addresses
 * @property {Compiler} compiler which has been fed the program
 */

/** @typedef {Files & {module: WebAssembly.Module}} Assets */

/** The folder of this release's files; null in the single file. */
export const releaseRoot = document.currentScript.src ? new URL(".", document.currentScript.src) : null;

/** The folder of index.html; null in the single file. */
export const siteRoot = releaseRoot && new URL("..", releaseRoot);

/** Whether the files can be had from their own addresses. */
export const mayFetch = releaseRoot && window.origin !== "null" && location.protocol !== "file:";

/** The cache of this release. sw.js derives the same name. */
export const cacheName = `wurzel ${siteRoot} ${BUILD.release}`;

/**
 * Reads a file of this release. Such a file never changes, so any stored copy is good.
 * @param {string} name
 * @param {(chunk: Uint8Array, received: number) => void} [onChunk]
 * @returns {Promise<Uint8Array>}
 */
async function fetchFile(name, onChunk) {
  const url = new URL(name, releaseRoot);
  let response;
  try {
    response = await caches.match(url, { cacheName });
  } catch {
    // Storage is denied, or the page is not served securely.
  }
  response ??= await fetch(url, { cache: "force-cache" });
  if (!response.ok) throw new Error(`${name}: status ${response.status}`);
  const reader = response.body.getReader();
  const chunks = [];
  let received = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    received += next.value.length;
    onChunk?.(next.value, received);
  }
  const bytes = new Uint8Array(received);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/**
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Files>}
 */
async function fetchFiles(onProgress) {
  const compiler = new Compiler();
  const [program, font, worker] = await Promise.all([
    fetchFile("wurzel.wasm.gz", (chunk, received) => {
      compiler.feed(chunk);
      onProgress(Math.min(1, received / BUILD.programSize));
    }),
    fetchFile("math.woff2"),
    fetchFile("worker.js"),
  ]);
  return { program, font, workerSource: new TextDecoder().decode(worker), fetched: true, compiler };
}

/**
 * @param {string} text
 * @returns {Uint8Array}
 */
function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * Takes the files from payload.js, which the single file has inline. A classic
 * script loads even where fetch may not: from disk, and in a sandboxed frame.
 * @returns {Promise<Files>}
 */
async function unpackPayload() {
  if (releaseRoot) {
    await new Promise((resolve, reject) => {
      const src = new URL("payload.js", releaseRoot);
      document.head.append(Object.assign(document.createElement("script"), { src, onload: resolve, onerror: reject }));
    });
  }
  const { program, font, workerSource } = window.wurzelPayload;
  delete window.wurzelPayload;
  const compiler = new Compiler();
  const bytes = fromBase64(program);
  compiler.feed(bytes);
  return { program: bytes, font: fromBase64(font), workerSource, fetched: false, compiler };
}

const sliceSize = 128 << 10;

/** Compiles the program as it arrives, whatever the host has called it, and whether or not the browser has unzipped it on the way. */
class Compiler {
  /** @type {?WritableStreamDefaultWriter<Uint8Array>} */
  #input = null;
  /** @type {?Promise<WebAssembly.Module>} */
  #module = null;
  #written = Promise.resolve();

  /** @param {Uint8Array} chunk */
  feed(chunk) {
    if (!this.#input) {
      const { readable, writable } = chunk[0] === 0x1f ? new DecompressionStream("gzip") : new TransformStream();
      this.#input = writable.getWriter();
      this.#module = WebAssembly.compileStreaming(new Response(readable, { headers: { "Content-Type": "application/wasm" } }));
      this.#module.catch(() => {}); // Every failure comes out of finish.
    }
    // Unzipping runs on this thread. Pauses let the form paint and the worker start.
    for (let start = 0; start < chunk.length; start += sliceSize) {
      this.#written = this.#written.then(() => globalThis.scheduler?.postTask(() => {}))
        .then(() => this.#input.write(chunk.subarray(start, start + sliceSize))).catch(() => {});
    }
  }

  /** @returns {Promise<WebAssembly.Module>} */
  finish() {
    this.#written.then(() => this.#input.close()).catch(() => {});
    return this.#module;
  }
}

/**
 * Fails with a message for the user.
 * @param {(share: number) => void} onProgress called with the share downloaded, from 0 to 1
 * @returns {Promise<Assets>}
 */
export async function loadAssets(onProgress) {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)); // The empty module.
  } catch {
    throw new Error("Wurzel needs WebAssembly, which is forbidden on this page. " +
      "The site's Content-Security-Policy must allow 'wasm-unsafe-eval' in script-src.");
  }
  try {
    const files = await (mayFetch ? fetchFiles(onProgress).catch(unpackPayload) : unpackPayload());
    return { ...files, module: await files.compiler.finish() };
  } catch (cause) {
    // A damaged copy must not outlive this visit in the browser's cache.
    if (mayFetch) fetch(new URL("wurzel.wasm.gz", releaseRoot), { cache: "reload" }).catch(() => {});
    throw new Error("The solver could not be downloaded in full. Check the connection and reload the page. " +
      "If this goes on, a file of the site is missing or damaged.", { cause });
  }
}

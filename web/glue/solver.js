import { releaseRoot } from "./assets.js";
import { crashMessage } from "./protocol.js";

/** @type {string[]} Where a worker may be started from, the most promising first. */
let workerURLs;

/**
 * A Web Worker running the solver, with a Worker's postMessage, terminate and
 * message event. A strict Content-Security-Policy allows only the script's own
 * address; a sandbox, a file on disk or a server that has gone allow only a Blob.
 * So a worker that fails to start is replaced by one from the other address.
 */
export class Solver extends EventTarget {
  /** @type {?(event: MessageEvent<string>) => void} */
  onmessage = null;
  #module;
  #worker;
  /** @type {?string[]} What a replacement would have to be told; null once the worker runs. */
  #backlog = [];
  #onClaim;
  /** Replies wait for this, since a solver may be started before anyone listens. */
  #claimed = new Promise((resolve) => (this.#onClaim = resolve));

  /** @param {import("./assets.js").Assets} assets */
  constructor(assets) {
    super();
    workerURLs ??= [
      ...(assets.fetched ? [new URL("worker.js", releaseRoot).href] : []),
      URL.createObjectURL(new Blob([assets.workerSource], { type: "text/javascript" })),
    ];
    this.#module = assets.module;
    this.addEventListener("message", (event) => this.onmessage?.(event));
    this.#start(workerURLs);
  }

  /** @returns {Solver} the solver, which from the next turn on passes on its replies */
  claim() {
    setTimeout(this.#onClaim);
    return this;
  }

  /** @param {string} message */
  postMessage(message) {
    this.#backlog?.push(message);
    this.#worker?.postMessage(message);
  }

  /** Stops the worker. */
  terminate() {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = null;
  }

  /** @param {string} data */
  #deliver(data) {
    this.#claimed.then(() => this.dispatchEvent(new MessageEvent("message", { data })));
  }

  /** @param {string[]} urls the addresses not yet tried */
  #start([url, ...others]) {
    const fail = () => {
      this.terminate();
      if (this.#backlog && others.length > 0) this.#start(others);
      else this.#deliver(crashMessage);
    };
    try {
      this.#worker = new Worker(url);
      for (const message of [this.#module, ...this.#backlog]) this.#worker.postMessage(message);
    } catch {
      fail();
      return;
    }
    this.#worker.onerror = fail;
    this.#worker.onmessage = ({ data }) => {
      if (typeof data === "string") {
        this.#deliver(data);
      } else {
        this.#backlog = null;
        workerURLs = [url, ...workerURLs.filter((other) => other !== url)];
      }
    };
  }
}

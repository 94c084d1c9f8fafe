// Entry point of the page: prepares the ground for go-app, offers Go what only
// JavaScript can do (window.wurzelHost), then downloads and starts the program.
import { loadAssets, siteRoot } from "./assets.js";
import { copy, download, downloadPNG } from "./files.js";
import { joinEmbedder, tellEmbedder } from "./frame.js";
import { keepForOffline } from "./offline.js";
import { installShims } from "./shims.js";
import { Solver } from "./solver.js";

/**
 * Shows a line about the start-up. Once go-app has replaced the static form,
 * the line goes above the page instead.
 * @param {string} text
 * @returns {HTMLElement} the element that holds the line
 */
function say(text) {
  let line = document.getElementById("loading");
  if (!line) {
    line = Object.assign(document.createElement("p"), { id: "loading" });
    document.body.prepend(line);
  }
  line.textContent = text;
  return line;
}

/**
 * Says why the page cannot go on, to the user and to an embedding element.
 * @param {string} reason
 */
function giveUp(reason) {
  say(reason).setAttribute("role", "alert");
  tellEmbedder("settled", true);
  tellEmbedder("result", { state: "error", report: null, error: reason });
}

/**
 * Defines window.wurzelHost, which is all that Go knows of this glue.
 * @param {import("./assets.js").Assets} assets
 */
function defineHost(assets) {
  const staticField = document.getElementById("equation");
  // The first solver starts on its own thread while the page's Go starts on this one.
  let early = new Solver(assets);
  window.wurzelHost = {
    siteURL: location.href.split("#")[0],
    embedScriptURL: siteRoot ? new URL("embed.js", siteRoot).href : "",
    noticesURL: siteRoot ? new URL("NOTICES.txt", siteRoot).href : "",
    startWorker() {
      const solver = early ?? new Solver(assets);
      early = null;
      return solver.claim();
    },
    announce: (json) => tellEmbedder("result", json),
    takeTyped() {
      const typed = staticField.value;
      staticField.value = "";
      return typed;
    },
    copy,
    download,
    downloadPNG,
  };
}

/** Runs the page, and returns only if it has failed. */
async function start() {
  joinEmbedder();
  if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function") {
    giveUp("Wurzel needs WebAssembly, which this browser lacks or has switched off. " +
      "Switch it on, or use a current Firefox, Chrome, Edge or Safari.");
    return;
  }
  installShims();

  let assets;
  try {
    assets = await loadAssets((share) => say(`Loading the solver… ${Math.floor(100 * share)}%`));
  } catch (error) {
    giveUp(error.message);
    return;
  }
  defineHost(assets);
  const font = new FontFace("Wurzel Math", assets.font);
  document.fonts.add(font);
  keepForOffline(assets).then(() => tellEmbedder("settled", true));

  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(assets.module, go.importObject));
  } finally {
    giveUp("Wurzel has stopped. Reload the page to go on: the equation is kept in its address.");
  }
}

start();

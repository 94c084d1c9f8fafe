// Downloads and the clipboard.

/** The longer side of an exported picture in pixels: sharp on a slide or a handout. */
const pictureSize = 2000;

/**
 * @param {string} name
 * @param {Blob} blob
 */
function save(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser reads the Blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} name
 * @param {string} type the media type
 * @param {string} text
 */
export function download(name, type, text) {
  save(name, new Blob([text], { type }));
}

/**
 * Saves a figure as a PNG file on white.
 * @param {string} name
 * @param {string} svg a whole SVG document that carries its own styles
 * @returns {Promise<boolean>} whether the browser could draw it
 */
export async function downloadPNG(name, svg) {
  try {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await image.decode();
    // An SVG with only a viewBox has no natural size, or a rounded one.
    const box = /viewBox="([^"]+)"/.exec(svg)?.[1].split(/[ ,]+/).slice(2);
    const [width, height] = box ?? [image.naturalWidth, image.naturalHeight];
    const scale = pictureSize / Math.max(width, height);
    const canvas = document.createElement("canvas");
    canvas.width = Math.round(width * scale);
    canvas.height = Math.round(height * scale);
    const context = canvas.getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    save(name, await new Promise((resolve) => canvas.toBlob(resolve, "image/png")));
    return true;
  } catch {
    return false;
  }
}

/**
 * Copies through a selected field, which frames without clipboard-write and
 * pages served over plain HTTP still allow.
 * @param {string} text
 * @returns {boolean}
 */
function copyBySelection(text) {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
  Object.assign(field.style, { position: "fixed", top: 0, opacity: 0 });
  // Outside an open modal dialog nothing can be selected.
  (document.querySelector("dialog[open]") ?? document.body).append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  focused?.focus();
  return copied;
}

/**
 * @param {string} text
 * @returns {Promise<boolean>} whether the text is on the clipboard
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

// A table of counts as a picture, one pixel to a cell.
import { element } from "./dom.js";
import { themeValue } from "./theme.js";

const RULED_UP_TO = 64;

/** @param {HTMLCanvasElement} canvas */
const penOf = (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/**
 * Colour counts by the palette, whose last entry serves all higher ones.
 * @param {Table} table
 * @param {Colour[]} palette
 * @param {string} description
 */
export function heatmap({ width, height, cells }, palette, description) {
  const canvas = element("canvas", { class: "heat", width, height, role: "img", "aria-label": description });
  if (!cells.length) return canvas;
  const pixels = new ImageData(width, height);
  const colours = palette.map((colour) => new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0]);
  const words = new Uint32Array(pixels.data.buffer);
  for (let at = 0; at < cells.length; at++) words[at] = colours[Math.min(cells[at], colours.length - 1)];
  penOf(canvas).putImageData(pixels, 0, 0);
  return width > RULED_UP_TO ? canvas : ruled(canvas);
}

/**
 * Enlarge a small picture, with a gap between its cells.
 * @param {HTMLCanvasElement} small
 */
function ruled(small) {
  const scale = Math.floor(960 / small.width);
  const canvas = Object.assign(/** @type {HTMLCanvasElement} */ (small.cloneNode()), {
    width: small.width * scale,
    height: small.height * scale,
  });
  const pen = Object.assign(penOf(canvas), { imageSmoothingEnabled: false, fillStyle: themeValue("faint") });
  pen.drawImage(small, 0, 0, canvas.width, canvas.height);
  for (let at = scale - 1; at < canvas.width - 1; at += scale) {
    pen.fillRect(at, 0, 2, canvas.height);
    pen.fillRect(0, at, canvas.width, 2);
  }
  canvas.style.imageRendering = "auto";
  return canvas;
}

/**
 * Return a legend: each colour beside its meaning.
 * @param {[Colour, string][]} entries
 */
export function key(entries) {
  /** @param {Colour} colour */
  const swatch = (colour) => element("span", { class: "key", style: `background: rgb(${colour})` });
  return entries.map(([colour, meaning]) =>
    element("span", { style: "display: inline-block" }, swatch(colour), meaning),
  );
}

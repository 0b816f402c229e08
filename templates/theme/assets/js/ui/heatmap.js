// A table of counts as a picture, one pixel to a cell.
import { element } from "./dom.js";

/** Colour counts by the palette, whose last entry serves all higher ones. */
export function heatmap({ width, height, cells }, palette, description) {
  const canvas = element("canvas", { class: "heat", width, height, role: "img", "aria-label": description });
  if (!cells.length) return canvas;
  const pixels = new ImageData(width, height);
  const colours = palette.map((colour) => new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0]);
  const words = new Uint32Array(pixels.data.buffer);
  cells.forEach((count, at) => (words[at] = colours[Math.min(count, colours.length - 1)]));
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return canvas;
}

export function key(entries) {
  const swatch = (colour) => element("span", { class: "key", style: `background: rgb(${colour})` });
  return entries.map(([colour, meaning]) => element("span", { style: "display: inline-block" }, swatch(colour), meaning));
}

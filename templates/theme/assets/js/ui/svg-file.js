// Saving a chart as an SVG file.
import { download, element, onDownload } from "./dom.js";

const MOST_WORDS = 12;

/**
 * Return a button that saves a chart, in a file named after the first sentence of its caption.
 * @param {string} caption
 * @param {() => string | Promise<string>} content
 */
export function svgButton(caption, content) {
  const words = caption
    .split(". ")[0]
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ["chart"];
  const name = `${words
    .filter((word) => !/^(the|of|by|at|an?)$/.test(word))
    .slice(0, MOST_WORDS)
    .join("-")}.svg`;
  const button = element("button", { type: "button", class: "save" }, "Save as SVG");
  onDownload(button, async () => download(name, await content(), "image/svg+xml"));
  return button;
}

// Axes around a picture. They are HTML, so their type keeps its size however wide the picture is.
import { axesAsSvg } from "./axes-file.js";
import { element } from "./dom.js";
import { svgButton } from "./svg-file.js";

const MOST_GAPS = 7;

/**
 * Write a number with a true minus sign.
 * @param {number | string} value
 */
export const signed = (value) => String(value).replace("-", "−");

/**
 * Return the marks of an axis, at round numbers.
 * @param {Axis} axis
 * @param {"left" | "top"} side The side from which the axis runs.
 */
function marks({ from, to, whole }, side) {
  const [least, most] = [Math.min(from, to), Math.max(from, to)];
  const rough = Math.max((most - least) / MOST_GAPS, whole ? 1 : 0);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const gap = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const spans = [];
  for (let count = Math.ceil(least / gap); count * gap <= most; count++) {
    const style = `${side}: ${(100 * (count * gap - from)) / (to - from)}%`;
    spans.push(element("span", { style }, signed(Number((count * gap).toPrecision(6)))));
  }
  return spans;
}

/**
 * Return a picture between two titled axes, with a button that saves it.
 * @param {Axis} across
 * @param {Axis} down
 * @param {...Element} layers The picture, and anything that lies over it.
 */
export function withAxes(across, down, ...layers) {
  const axes = element(
    "div",
    { class: "axes" },
    element("div", { class: "title down" }, down.title),
    element("div", { class: "marks down", "aria-hidden": true }, marks(down, "top")),
    element("div", { class: "area" }, layers),
    element("div", { class: "marks across", "aria-hidden": true }, marks(across, "left")),
    element("div", { class: "title across" }, across.title),
  );
  return element(
    "div",
    { class: "saveable" },
    axes,
    svgButton(layers[0].ariaLabel ?? "", () => axesAsSvg(axes)),
  );
}

/**
 * Return an axis with a cell for each whole number from the first to the last.
 * @param {number} first
 * @param {number} last
 * @param {string} title
 * @returns {Axis}
 */
export const cellAxis = (first, last, title) => ({ from: first - 0.5, to: last + 0.5, title, whole: true });

/**
 * Return a picture of a cross-correlation between its axes.
 * @param {number} n
 * @param {...Element} layers
 */
export const withShiftAxes = (n, ...layers) =>
  withAxes(cellAxis(1 - n, n - 1, "u, the delay"), cellAxis(1 - n, n - 1, "v, the Doppler shift"), ...layers);

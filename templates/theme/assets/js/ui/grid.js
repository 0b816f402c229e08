// Dot grids, as SVG. The dot of column x and row y is at the point (x, y).
import { range } from "../math/permutation.js";
import { element, link, shape } from "./dom.js";

/** @param {number} n */
export const dotSize = (n) => Math.max(0.66, n / 130);

/** @param {Point[]} points */
export const dotsPath = (points) => points.map(([x, y]) => `M${x} ${y}h0`).join("");

/** @param {Permutation} f */
export const dotsOf = (f) => f.map((row, x) => [x + 1, row]);

/**
 * Return the lines between cells, or none where they would crowd out the dots.
 * @param {number} n
 */
export const rulesPath = (n) =>
  n > 32
    ? ""
    : range(n - 1, 1)
        .map((k) => `M${k}.5.5v${n}M.5 ${k}.5h${n}`)
        .join("");

/**
 * @param {string} kind
 * @param {Point[]} points
 * @param {number} size
 */
export const dots = (kind, points, size) => shape("path", { class: kind, "stroke-width": size, d: dotsPath(points) });

/**
 * Draw an array, with `beneath` between its rules and its dots.
 * @param {Permutation} f
 * @param {...SVGElement} beneath
 */
export function grid(f, ...beneath) {
  const n = f.length;
  const frame = { class: "grid", viewBox: `.5 .5 ${n} ${n}`, "aria-hidden": true };
  return shape(
    "svg",
    frame,
    shape("path", { class: "rules", d: rulesPath(n) }),
    beneath,
    dots("dots", dotsOf(f), dotSize(n)),
  );
}

/**
 * Return an item of a gallery: a linked grid with its name.
 * @param {Permutation} f
 * @param {string} href
 * @param {string} name
 */
export const tile = (f, href, name, note = "") =>
  element("li", {}, link(href, grid(f), name, note && element("small", {}, note)));

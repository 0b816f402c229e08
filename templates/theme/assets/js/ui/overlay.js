// One array, shifted by (u, v), drawn over another.
import { shape } from "./dom.js";
import { dotSize, dots, dotsOf, rulesPath } from "./grid.js";

/**
 * Return the side of the picture in cells: the fixed array, with room around it for the moving one.
 * @param {number} n
 * @param {number} u
 * @param {number} v
 */
export const overlaySide = (n, u, v) => n + 2 * Math.max(Math.ceil(n / 4), Math.abs(u), Math.abs(v));

/**
 * Draw g as dots, and f as rings that are moved u columns right and v rows down. Dots that meet are marked.
 * @param {Permutation} f
 * @param {Permutation} g
 * @param {number} u
 * @param {number} v
 */
export function overlay(f, g, u, v) {
  const n = f.length;
  const side = overlaySide(n, u, v);
  const corner = 0.5 - (side - n) / 2;
  const moved = dotsOf(f).map(([x, y]) => [x + u, y + v]);
  const hits = moved.filter(([x, y]) => g[x - 1] === y);
  const radius = dotSize(n) * 0.62;

  /**
   * @param {number} x
   * @param {number} y
   */
  const square = (x, y) => `M${x + 0.5} ${y + 0.5}h${n}v${n}h${-n}z`;
  const rings = moved.map(([x, y]) => `M${x - radius} ${y}a${radius} ${radius} 0 1 0 0-.001z`).join("");
  return shape(
    "svg",
    { class: "grid", viewBox: `${corner} ${corner} ${side} ${side}`, "aria-hidden": true },
    shape("path", { class: "rules", d: rulesPath(n) }),
    shape("path", { class: "frame", d: square(0, 0) }),
    dots("dots", dotsOf(g), dotSize(n) * 0.8),
    shape("path", { class: "moving", d: square(u, v) + rings }),
    dots("hits", hits, radius * 2.4),
  );
}

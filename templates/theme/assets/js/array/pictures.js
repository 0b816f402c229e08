// An array's images, vectors and relatives.
import { arrayAddress, compareAddress } from "../addresses.js";
import { cornerRelatives, image, isCostas, range, rises, SYMMETRIES } from "../math/permutation.js";
import { occupied, surface, toroidalMap } from "../math/vectors.js";
import { cellAxis, signed, withAxes, withShiftAxes } from "../ui/axes.js";
import { byId, element, link } from "../ui/dom.js";
import { tile } from "../ui/grid.js";
import { heatmap, key } from "../ui/heatmap.js";
import { blend, onThemeChange } from "../ui/theme.js";

const TRIANGLE_CELLS = 2500;

/** @type {Permutation | null} The array whose pictures are on the page. */
let drawn = null;

/**
 * Colour a table by a legend, and put the legend in the element `keyId`.
 * @param {Table} table
 * @param {[Colour, string][]} legend
 * @param {string} keyId
 * @param {string} description
 */
function keyedMap(table, legend, keyId, description) {
  byId(keyId).replaceChildren(...key(legend));
  const palette = legend.map(([colour]) => colour);
  return heatmap(table, palette, description);
}

/**
 * Draw the autocorrelation and the toroidal vectors, in the present theme.
 * @param {Permutation} f
 */
function drawMaps(f) {
  const [blank, light, dark] = [0, 0.12, 0.38].map((share) => blend("sheet", "ink", share));
  const accent = blend("sheet", "accent", 1);

  /** @type {[Colour, string][]} */
  const counts = [
    [blank, "0"],
    [dark, "1"],
    [accent, "more"],
  ];
  const autocorrelation = keyedMap(surface(f, f), counts, "surface-key", "The autocorrelation surface");
  byId("surface").replaceChildren(withShiftAxes(f.length, autocorrelation));

  const torus = toroidalMap(f);
  const missing = torus.cells.length - occupied(torus);
  /** @type {[Colour, string][]} */
  const occurrences = [
    [accent, `missing (${missing})`],
    [blank, "once"],
    [light, "twice"],
    [dark, "more"],
  ];
  const vectors = keyedMap(torus, occurrences, "torus-key", `The toroidal vectors, ${missing} of them missing`);
  const last = f.length - 1;
  byId("torus").replaceChildren(
    withAxes(cellAxis(1, last, "w, columns across"), cellAxis(1, last, "h, rows down"), vectors),
  );
}

/**
 * Return the difference triangle, with repeated rises marked.
 * @param {Permutation} f
 */
function triangle(f) {
  const gaps = range(f.length <= 70 ? f.length - 1 : Math.floor(TRIANGLE_CELLS / f.length), 1);

  /** @param {number} gap */
  const row = (gap) => {
    const values = rises(f, gap);

    /** @param {number} value */
    const cell = (value) => {
      const text = signed(value);
      return element("td", {}, values.indexOf(value) === values.lastIndexOf(value) ? text : element("mark", {}, text));
    };
    return element("tr", {}, element("th", { scope: "row" }, String(gap)), values.map(cell));
  };
  const cut =
    gaps.length < f.length - 1 && element("p", { class: "quiet" }, `The first ${gaps.length} of ${f.length - 1} rows.`);
  const table = element("table", { class: "triangle" }, element("tbody", {}, gaps.map(row)));
  return cut ? [table, cut] : [table];
}

/**
 * Return links to the Costas arrays that differ by a corner dot, and to a comparison.
 * @param {Permutation} f
 */
function related(f) {
  const relatives = cornerRelatives(f).filter(({ permutation }) => isCostas(permutation));
  const tiles = relatives.map(({ change, corner, permutation }) =>
    tile(permutation, arrayAddress(permutation), `Order ${permutation.length}`, `${corner} dot ${change}`),
  );
  return [
    tiles.length
      ? element("ul", { class: "gallery" }, tiles)
      : element("p", {}, "Removing or adding a corner dot gives no Costas array."),
    element(
      "p",
      {},
      link(compareAddress(f, image(f, "transpose")), "Compare it with its transpose, or with any other array"),
    ),
  ];
}

/**
 * Draw the array's images, heat maps, difference triangle and relatives.
 * @param {Permutation} f
 */
export function drawPictures(f) {
  drawn = f;
  byId("images").replaceChildren(...SYMMETRIES.map((name) => tile(image(f, name), arrayAddress(image(f, name)), name)));
  drawMaps(f);
  byId("triangle").replaceChildren(...triangle(f));
  byId("related").replaceChildren(...related(f));
}

export function clearPictures() {
  drawn = null;
  for (const id of ["images", "surface", "surface-key", "torus", "torus-key", "triangle", "related"])
    byId(id).replaceChildren();
}

onThemeChange(() => drawn && drawMaps(drawn));

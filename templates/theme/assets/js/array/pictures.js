// An array's images, vectors and relatives.
import { arrayAddress, compareAddress } from "../addresses.js";
import { cornerRelatives, image, isCostas, range, rises, SYMMETRIES } from "../math/permutation.js";
import { surface, toroidalMap } from "../math/vectors.js";
import { byId, element, link } from "../ui/dom.js";
import { tile } from "../ui/grid.js";
import { heatmap, key } from "../ui/heatmap.js";
import { blend } from "../ui/theme.js";

const TRIANGLE_CELLS = 2500;

/**
 * @param {string} id
 * @param {Table} table
 * @param {[Colour, string][]} legend
 * @param {string} description
 */
function drawMap(id, table, legend, description) {
  byId(id).replaceChildren(
    heatmap(
      table,
      legend.map(([colour]) => colour),
      description,
    ),
  );
  byId(`${id}-key`).replaceChildren(...key(legend));
}

/**
 * Draw the autocorrelation and the toroidal vectors, in the present theme.
 * @param {Permutation} f
 */
export function drawMaps(f) {
  const [blank, light, dark, accent] = [
    blend("sheet", "ink", 0),
    blend("sheet", "ink", 0.12),
    blend("sheet", "ink", 0.38),
    blend("sheet", "accent", 1),
  ];
  drawMap(
    "surface",
    surface(f, f),
    [
      [blank, "0"],
      [dark, "1"],
      [accent, "more"],
    ],
    "The autocorrelation surface",
  );
  const torus = toroidalMap(f);
  const missing = torus.cells.filter((count) => !count).length;
  drawMap(
    "torus",
    torus,
    [
      [accent, `missing (${missing})`],
      [blank, "once"],
      [light, "twice"],
      [dark, "more"],
    ],
    `The toroidal vectors, ${missing} of them missing`,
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
      const text = String(value).replace("-", "−");
      return element("td", {}, values.indexOf(value) === values.lastIndexOf(value) ? text : element("mark", {}, text));
    };
    return element("tr", {}, element("th", { scope: "row" }, String(gap)), values.map(cell));
  };
  const cut =
    gaps.length < f.length - 1 && element("p", { class: "quiet" }, `The first ${gaps.length} of ${f.length - 1} rows.`);
  const table = element("table", { class: "triangle" }, element("tbody", {}, gaps.map(row)));
  return cut ? [table, cut] : [table];
}

/** @param {Permutation} f */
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

/** @param {Permutation} f */
export function drawPictures(f) {
  byId("images").replaceChildren(...SYMMETRIES.map((name) => tile(image(f, name), arrayAddress(image(f, name)), name)));
  drawMaps(f);
  byId("triangle").replaceChildren(...triangle(f));
  byId("related").replaceChildren(...related(f));
}

// How the arrays of a designed set sit together: the peak of each pair, or the square that disjoint arrays fill.
import { compareAddress } from "../addresses.js";
import { range } from "../math/permutation.js";
import { counted, element, link, scrollable } from "../ui/dom.js";

/**
 * Return a figure's content: the peak of each pair, with a link to the two arrays side by side.
 * @param {DesignedSet} set
 */
export function peakTable({ arrays, peaks, max }) {
  /**
   * @param {number} one
   * @param {number} other
   */
  function cell(one, other) {
    const peak = peaks[one][other];
    const pair = link(compareAddress(arrays[other], arrays[one]), String(peak));
    pair.title = `Users ${other + 1} and ${one + 1}: peak ${peak}`;
    return element("td", peak === max ? { class: "worst" } : {}, pair);
  }

  /** @param {number} one */
  const row = (one) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, String(one + 1)),
      range(one).map((other) => cell(one, other)),
    );
  const heads = range(arrays.length - 1, 1).map((user) => element("th", { scope: "col" }, String(user)));
  const table = element(
    "table",
    { class: "pairs" },
    element("thead", {}, element("tr", {}, element("td"), heads)),
    element("tbody", {}, range(arrays.length - 1, 1).map(row)),
  );
  const worst = table.querySelectorAll(".worst").length;
  const caption = `The peak of each pair of users. ${counted(worst, "pair reaches", "pairs reach")} ${max}.`;
  return [scrollable(table), element("figcaption", {}, `${caption} Choose a pair to see where.`)];
}

/**
 * Return a figure's content: the square in which each cell names the user whose dot is there.
 * @param {DesignedSet} set
 */
export function square({ arrays, order }) {
  /**
   * @param {number} column
   * @param {number} row
   */
  function cell(column, row) {
    const user = arrays.findIndex((array) => array[column] === row);
    const hue = (360 * user) / arrays.length;
    return user < 0 ? element("td") : element("td", { class: "taken", style: `--hue: ${hue}` }, String(user + 1));
  }

  const rows = range(order, 1).map((row) =>
    element(
      "tr",
      {},
      range(order).map((column) => cell(column, row)),
    ),
  );
  return [
    scrollable(element("table", { class: "pairs" }, element("tbody", {}, rows))),
    element("figcaption", {}, "All the arrays in one square: the user of each tone, in each time slot."),
  ];
}

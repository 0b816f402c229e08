// A page of classes, as dot grids or as a table. Only these classes are expanded.
import { arrayAddress, labelAddress } from "../addresses.js";
import { recipeSteps } from "../commands.js";
import { element, link, scrollable, shown } from "../ui/dom.js";
import { tile } from "../ui/grid.js";

/** @typedef {import("../classes/known.js").KnownClass} KnownClass */
/** @typedef {import("./names.js").Names} Names */

/** A table shows this many rows of a longer permutation, whose page has the rest. */
const MOST_ROWS_SHOWN = 100;
const ROWS_OF_A_LONG_ONE = 12;

/**
 * Return the address of a class's page. A label that is not stored would have to be searched for there.
 * @param {KnownClass} known
 */
export const classAddress = (known) =>
  known.stored ? labelAddress(known.stored.label) : arrayAddress(known.permutation());

/** @param {KnownClass} known */
const nameOfClass = async (known) => (await known.label()) ?? `Order ${known.order.order}`;

/**
 * Return the function that names a class's constructions, with those of their parameters that the view shows.
 * @param {Names} names
 * @param {string[]} shownParameters
 * @returns {(known: KnownClass) => string}
 */
export function describer({ titles }, shownParameters) {
  /** @param {Recipe} recipe */
  function words({ generator, parameters, symmetry }) {
    const values = Object.entries(parameters).filter(([name]) => shownParameters.includes(name));
    const steps = values.length ? recipeSteps(values, symmetry).replaceAll(" = ", "\u00a0=\u00a0") : "";
    return (titles.get(generator) ?? generator) + steps;
  }
  return (known) =>
    known.recipes(known.permutation()).map(words).join("; ") || (known.stored?.sporadic ? "sporadic" : "unexplained");
}

/**
 * @param {KnownClass[]} classes
 * @param {string[]} fields
 * @param {Names} names
 * @param {(known: KnownClass) => string} origin
 */
export async function gallery(classes, fields, names, origin) {
  /** @param {KnownClass} known */
  async function item(known) {
    const note = [origin(known), ...fields.map((key) => names.withValue(key, known.field(key)))].join(" · ");
    return tile(known.permutation(), classAddress(known), await nameOfClass(known), note);
  }
  return element("ul", { class: "gallery" }, await Promise.all(classes.map(item)));
}

/** @param {Permutation} f */
const rowsText = (f) => (f.length > MOST_ROWS_SHOWN ? [...f.slice(0, ROWS_OF_A_LONG_ONE), "…"] : f).join(" ");

/**
 * @param {KnownClass[]} classes
 * @param {string[]} fields
 * @param {Names} names
 * @param {(known: KnownClass) => string} origin
 */
export async function table(classes, fields, names, origin) {
  const words = { class: "words" };
  const head = [
    element("th", words, "Label"),
    fields.map((key) =>
      element(
        "th",
        { title: names.fields.get(key)?.meaning || key },
        names.of(key).replace(/^./, (first) => first.toUpperCase()),
      ),
    ),
    element("th", words, "Construction"),
    element("th", words, "Permutation"),
  ];

  /** @param {KnownClass} known */
  const row = async (known) =>
    element(
      "tr",
      {},
      element("th", words, link(classAddress(known), await nameOfClass(known))),
      fields.map((key) => element("td", {}, shown(known.field(key)))),
      element("td", words, origin(known)),
      element("td", words, rowsText(known.permutation())),
    );
  return scrollable(
    element(
      "table",
      { class: "numbers" },
      element("thead", {}, element("tr", {}, ...head)),
      element("tbody", {}, await Promise.all(classes.map(row))),
    ),
  );
}

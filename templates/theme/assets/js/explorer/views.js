// A page of classes, as dot grids or as a table.
import { labelAddress } from "../addresses.js";
import { element, link, scrollable, shown } from "../ui/dom.js";
import { tile } from "../ui/grid.js";
import { briefly, nameOf } from "./names.js";
import { generatorsOf, getter } from "./query.js";

/**
 * @param {ClassEntry} entry
 * @param {Record<string, string>} titles
 */
const origin = (entry, titles) =>
  generatorsOf(entry)
    .map((name) => titles[name])
    .join(", ") || (entry.sporadic ? "sporadic" : "unexplained");

/**
 * @param {ClassEntry[]} classes
 * @param {string[]} fields
 * @param {Record<string, string>} titles
 */
export function gallery(classes, fields, titles) {
  /** @param {ClassEntry} entry */
  const note = (entry) => [origin(entry, titles), ...fields.map((key) => briefly(key, getter(key)(entry)))].join(" · ");
  return element(
    "ul",
    { class: "gallery" },
    classes.map((entry) => tile(entry.permutation, labelAddress(entry.label), entry.label, note(entry))),
  );
}

/**
 * @param {ClassEntry[]} classes
 * @param {string[]} fields
 * @param {Record<string, string>} titles
 */
export function table(classes, fields, titles) {
  const words = { class: "words" };
  const head = [
    element("th", words, "Label"),
    fields.map((key) =>
      element(
        "th",
        { title: key },
        nameOf(key).replace(/^./, (first) => first.toUpperCase()),
      ),
    ),
    element("th", words, "Construction"),
    element("th", words, "Permutation"),
  ];

  /** @param {ClassEntry} entry */
  const row = (entry) =>
    element(
      "tr",
      {},
      element("th", words, link(labelAddress(entry.label), entry.label)),
      fields.map((key) => element("td", {}, shown(getter(key)(entry)))),
      element("td", words, origin(entry, titles)),
      element("td", words, entry.permutation.join(" ")),
    );
  return scrollable(
    element(
      "table",
      { class: "numbers" },
      element("thead", {}, element("tr", {}, ...head)),
      element("tbody", {}, classes.map(row)),
    ),
  );
}

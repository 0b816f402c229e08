// The filtered classes as a file, which `costas check` reads back.
import { download } from "../ui/dom.js";
import { fieldsOf, generatorsOf, getter } from "./query.js";

/**
 * Write one value. Text that a spreadsheet would run as a formula gets an apostrophe in front. So does text that
 * already starts with one, so that dropping a leading apostrophe always restores the text. The dataset's classes.csv
 * follows the same rule.
 * @param {unknown} value
 */
function cell(value) {
  if (value === null || value === undefined) return "";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const text = typeof value === "string" ? value : JSON.stringify(value);
  const safe = /^(?:['\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/**
 * Return a table with a row for each class, and a column for each field that holds single values.
 * @param {ClassEntry[]} classes
 * @param {OrderFile} order
 */
function csv(classes, order) {
  /** @param {unknown} value */
  const isSingle = (value) => value === null || typeof value !== "object";
  const fields = fieldsOf(order.classes[0]).filter((key) => order.classes.map(getter(key)).some(isSingle));

  /** @param {ClassEntry} entry */
  const row = (entry) => [
    entry.label,
    order.order,
    entry.permutation.join(" "),
    generatorsOf(entry).join(" "),
    ...fields.map((key) => getter(key)(entry)),
  ];
  return [["label", "order", "permutation", "constructions", ...fields], ...classes.map(row)]
    .map((cells) => `${cells.map(cell).join(",")}\n`)
    .join("");
}

/** @type {Record<string, [suffix: string, type: string, write: (classes: ClassEntry[], order: OrderFile) => string]>} */
const FORMATS = {
  csv: ["csv", "text/csv", csv],
  json: [
    "json",
    "application/json",
    (classes, { schema_version, order }) => JSON.stringify({ schema_version, order, classes }),
  ],
  text: ["txt", "text/plain", (classes) => classes.map((entry) => `${entry.permutation.join(" ")}\n`).join("")],
};

/**
 * Download the classes in one of the formats.
 * @param {string} format
 * @param {ClassEntry[]} classes
 * @param {OrderFile} order
 */
export function exportClasses(format, classes, order) {
  const [suffix, type, write] = FORMATS[format];
  download(`costas-order-${order.order}.${suffix}`, write(classes, order), type);
}

// The filtered classes as a file, which `costas check` reads back.
import { download } from "../ui/dom.js";
import { fieldsOf, generatorsOf, getter } from "./query.js";

/**
 * @param {ClassEntry[]} classes
 * @param {OrderFile} order
 */
function csv(classes, order) {
  const fields = fieldsOf(order.classes[0]).filter(
    (key) => Object(getter(key)(order.classes[0])) !== getter(key)(order.classes[0]),
  );

  /** @param {unknown} cell */
  const quoted = (cell) => (/[",\n]/.test(String(cell)) ? `"${String(cell).replaceAll('"', '""')}"` : cell);

  /** @param {ClassEntry} entry */
  const row = (entry) => [
    entry.label,
    order.order,
    entry.permutation.join(" "),
    generatorsOf(entry).join(" "),
    ...fields.map((key) => getter(key)(entry)),
  ];
  return [["label", "order", "permutation", "constructions", ...fields], ...classes.map(row)]
    .map((cells) => `${cells.map(quoted)}\n`)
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
 * @param {string} format
 * @param {ClassEntry[]} classes
 * @param {OrderFile} order
 */
export function exportClasses(format, classes, order) {
  const [suffix, type, write] = FORMATS[format];
  download(`costas-order-${order.order}.${suffix}`, write(classes, order), type);
}

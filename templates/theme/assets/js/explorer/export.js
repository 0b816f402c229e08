// The filtered classes as a file, which `costas check` reads back.
import { download } from "../ui/dom.js";
import { fieldsOf, generatorsOf, getter } from "./query.js";

function csv(classes, order) {
  const fields = fieldsOf(order.classes[0]).filter((key) => Object(getter(key)(order.classes[0])) !== getter(key)(order.classes[0]));
  const quoted = (cell) => (/[",\n]/.test(cell) ? `"${String(cell).replaceAll('"', '""')}"` : cell);
  const row = (entry) => [entry.label, order.order, entry.permutation.join(" "), generatorsOf(entry).join(" "), ...fields.map((key) => getter(key)(entry))];
  return [["label", "order", "permutation", "constructions", ...fields], ...classes.map(row)].map((cells) => `${cells.map(quoted)}\n`).join("");
}

const FORMATS = {
  csv: ["csv", "text/csv", csv],
  json: ["json", "application/json", (classes, { schema_version, order }) => JSON.stringify({ schema_version, order, classes })],
  text: ["txt", "text/plain", (classes) => classes.map((entry) => `${entry.permutation.join(" ")}\n`).join("")],
};

export function exportClasses(format, classes, order) {
  const [suffix, type, write] = FORMATS[format];
  download(`costas-order-${order.order}.${suffix}`, write(classes, order), type);
}

// The classes of a view as a file, which `costas check` reads back. A large file is made piece by piece.
import { areInFull, classesOf, fieldsOf, partsOf } from "../classes/known.js";
import { recipeCommand } from "../commands.js";

/** @typedef {import("../classes/known.js").KnownClass} KnownClass */

/**
 * How a format writes classes.
 * @typedef {object} Layout
 * @property {string} head
 * @property {(known: KnownClass) => string | Promise<string>} item
 * @property {string} between
 * @property {string} tail
 */

const CLASSES_IN_A_PIECE = 250;
const CLASSES_IN_A_SAMPLE = 20;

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
 * A row for each class, and a column for each field that holds single values. Where the order stores no analyses,
 * the last column is the command that rebuilds the array, which holds its parameters.
 * @param {OrderFile[]} orders
 * @returns {Layout}
 */
function csv(orders) {
  const inFull = areInFull(orders);

  /** @param {unknown} value */
  const isSingle = (value) => value === null || typeof value !== "object";
  /** @param {unknown[]} cells */
  const line = (cells) => `${cells.map(cell).join(",")}\n`;
  const fields = fieldsOf(orders).filter((key) => {
    const [analysis, field] = partsOf(key);
    return orders.some(({ classes }) => classes.some(({ analyses }) => isSingle(analyses[analysis]?.[field])));
  });

  /** @param {KnownClass} known */
  async function item(known) {
    const f = known.permutation();
    const values = fields.map((key) => known.field(key));
    if (!inFull) values.push(known.recipes(f).map((recipe) => recipeCommand(f.length, recipe))[0]);
    return line([await known.label(), f.length, f.join(" "), known.generators.join(" "), ...values]);
  }
  const head = line(["label", "order", "permutation", "constructions", ...fields, ...(inFull ? [] : ["command"])]);
  return { head, item, between: "", tail: "" };
}

/**
 * Each class as in the dataset. A class that only an orbit gives has no analyses.
 * @param {OrderFile[]} orders
 * @returns {Layout}
 */
function json([{ schema_version, order }, ...others]) {
  /** @param {KnownClass} known */
  async function item(known) {
    const [label, permutation] = [await known.label(), known.permutation()];
    const constructions = known.places.length ? known.recipes(permutation) : known.stored?.constructions;
    const { sources = [], sporadic = false, analyses = {} } = known.stored ?? {};
    return JSON.stringify({ label, permutation, constructions, sources, sporadic, analyses });
  }
  const head = `{"schema_version":${schema_version},${others.length ? "" : `"order":${order},`}"classes":[`;
  return { head, item, between: ",", tail: "]}" };
}

/** @returns {Layout} */
const text = () => ({ head: "", item: (known) => `${known.permutation().join(" ")}\n`, between: "", tail: "" });

/** @type {Record<string, { suffix: string, type: string, layout: (orders: OrderFile[]) => Layout }>} */
export const FORMATS = {
  csv: { suffix: "csv", type: "text/csv", layout: csv },
  json: { suffix: "json", type: "application/json", layout: json },
  text: { suffix: "txt", type: "text/plain", layout: text },
};

/**
 * Return the size of an export in bytes, judged by a sample. That is exact for the text of one order.
 * @param {string} format
 * @param {OrderFile[]} orders
 * @param {KnownClass[]} classes
 */
export async function exportSize(format, orders, classes) {
  const { head, item, between, tail } = FORMATS[format].layout(orders);
  const step = Math.ceil(classes.length / CLASSES_IN_A_SAMPLE);
  const sample = await Promise.all(classes.filter((_, index) => index % step === step >> 1).map(item));
  const each = new Blob(sample).size / sample.length + between.length;
  return Math.round(head.length + each * classes.length + tail.length);
}

/**
 * Yield the text of an export, a few classes at a time.
 * @param {Layout} layout
 * @param {KnownClass[]} classes
 * @param {Progress} progress
 */
async function* pieces({ head, item, between, tail }, classes, progress) {
  yield head;
  for (let start = 0; start < classes.length; start += CLASSES_IN_A_PIECE) {
    progress(start, classes.length);
    const items = await Promise.all(classes.slice(start, start + CLASSES_IN_A_PIECE).map(item));
    yield (start ? between : "") + items.join(between);
  }
  yield tail;
}

/**
 * Write the classes of a view to a file as they are made. Without a file, return them as blobs, which a browser may
 * keep on disk.
 * @param {string} format
 * @param {OrderFile[]} orders
 * @param {number[]} numbers The places of the view's classes among all those of the orders.
 * @param {FileSystemFileHandle | null} file
 * @param {Progress} progress
 */
export async function writeExport(format, orders, numbers, file, progress) {
  const all = orders.flatMap(classesOf);
  const classes = numbers.map((number) => all[number]);
  const stream = await file?.createWritable();
  const blobs = [];
  for await (const piece of pieces(FORMATS[format].layout(orders), classes, progress)) {
    if (stream) await stream.write(piece);
    else blobs.push(new Blob([piece]));
  }
  await stream?.close();
  return stream ? null : new Blob(blobs);
}

// A designed set as one file, which the `costas` commands read back.
import { download } from "../ui/dom.js";

/**
 * @param {DesignedSet} set
 * @param {string} separator
 */
const lines = (set, separator) => set.arrays.map((array) => array.join(separator));

/** @type {Record<string, [suffix: string, type: string, write: (set: DesignedSet) => string]>} */
const FORMATS = {
  text: ["txt", "text/plain", (set) => lines(set, " ").join("\n")],
  csv: ["csv", "text/csv", (set) => lines(set, ",").join("\n")],
  json: ["json", "application/json", (set) => JSON.stringify(set)],
  matlab: ["m", "text/plain", (set) => `patterns = [${lines(set, " ").join(";\n    ")}];`],
};

/**
 * @param {string} format
 * @param {DesignedSet} set
 * @param {string} name Tells the set from the others of its order.
 */
export function exportSet(format, set, name) {
  const [suffix, type, write] = FORMATS[format];
  download(`costas-order-${set.order}-${name}.${suffix}`, `${write(set)}\n`, type);
}

// What the pages of results have in common: fields, values and record holders, as a reader sees them.
import { labelAddress } from "../addresses.js";
import { describeFields } from "../explorer/fields.js";
import { signed } from "../ui/axes.js";
import { link } from "../ui/dom.js";

/** @typedef {import("../explorer/fields.js").Field} Field */

/**
 * Return the function that describes a field, even one that its analysis gives only at some orders.
 * @param {PluginsFile} plugins
 * @returns {(analysis: string, field: string) => Field}
 */
export function describer(plugins) {
  const known = describeFields(plugins);
  return (analysis, name) => {
    const key = `${analysis}.${name}`;
    return known.get(key) ?? { key, analysis, name, meaning: "", kind: "number" };
  };
}

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {number | null} value */
export const figure = (value) =>
  value === null ? "none" : signed(value.toLocaleString("en", { maximumSignificantDigits: 15 }));

/**
 * Write one class's value of a field.
 * @param {Field} field
 * @param {number | null} value
 */
export const valueIn = ({ kind }, value) =>
  kind === "yes-no" && value !== null ? ["no", "yes"][value] : figure(value);

/**
 * Return links to some classes. The file of their order says where each is, so they open with no search.
 * @param {string[]} labels
 */
export const holderLinks = (labels) => labels.flatMap((label, k) => [k ? ", " : "", link(labelAddress(label), label)]);

/**
 * Return the end of the address at which an order's page opens on a field.
 * @param {string} key
 */
export const histogramFragment = (key) => `#histogram-${encodeURIComponent(key)}`;

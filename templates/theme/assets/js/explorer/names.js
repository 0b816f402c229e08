// What the explorer calls a construction, or a field such as `hops.min`. The page's lists hold the names.
import { shown } from "../ui/dom.js";
import { PARAMETER } from "./query.js";

const LONGEST_BESIDE_A_GRID = 24;

/**
 * @param {string} list The name of a select element.
 * @param {string} value
 */
function optionText(list, value) {
  const options = /** @type {NodeListOf<HTMLOptionElement>} */ (document.querySelectorAll(`[name=${list}] option`));
  return [...options].find((option) => option.value === value)?.text;
}

/**
 * Return a field's plain name, or its key if the order has no such field.
 * @param {string} key
 */
export const nameOf = (key) => optionText("sort", key) ?? key.replace(PARAMETER, "");

/** @param {string} generator */
export const titleOf = (generator) => optionText("construction", generator) ?? generator;

/**
 * Return a field and its value in a few words, such as "least hop 3".
 * @param {string} key
 * @param {unknown} value
 */
export function briefly(key, value) {
  const [name, unit = ""] = nameOf(key).split(", in ");
  const fromKey = key
    .slice(key.indexOf(".") + 1)
    .split("_")
    .filter((word) => word !== unit.toLowerCase());
  const words = name.length > LONGEST_BESIDE_A_GRID ? fromKey.join(" ") : name;
  return `${words} ${shown(value)}${unit && `\u00a0${unit}`}`;
}

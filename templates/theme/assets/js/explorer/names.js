// What the explorer calls a field such as `hops.min`. The page's template writes the names into the list of sorts.
import { shown } from "../ui/dom.js";
import { PARAMETER } from "./query.js";

const LONGEST_BESIDE_A_GRID = 24;

/**
 * Return a field's plain name, or its key if the order has no such field.
 * @param {string} key
 */
export function nameOf(key) {
  const options = /** @type {NodeListOf<HTMLOptionElement>} */ (document.querySelectorAll("[name=sort] option"));
  return [...options].find((option) => option.value === key)?.text ?? key.replace(PARAMETER, "");
}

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

// The filter language. It is the twin of costas/catalogue/filters.py, and one table of cases tests both.
import { shown } from "../ui/dom.js";

/** @typedef {"number" | "yes-no" | "other"} Kind What a field holds. It decides which filters make sense. */

const NUMBER = String.raw`[-+]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:e[-+]?[0-9]+)?`;
const ONE_NUMBER = new RegExp(`^${NUMBER}$`);
const RANGE = new RegExp(String.raw`^(?:(${NUMBER})?\s*(?:\.\.|–)|(${NUMBER})\s*-)\s*(${NUMBER})?$`);
const COMPARISON = new RegExp(String.raw`^([<>])(=?)\s*(${NUMBER})$`);
const SPELLINGS = new Map(Object.entries({ true: "yes", false: "no", null: "none", ":none": "none" }));

/**
 * Return the kind of a field that holds this value.
 * @param {unknown} value
 * @returns {Kind}
 */
export const kindOf = (value) =>
  typeof value === "boolean" ? "yes-no" : typeof value === "number" ? "number" : "other";

/**
 * Return a text with the signs of a keyboard in place of those of print.
 * @param {string} text
 */
export const typed = (text) => text.replaceAll("−", "-").replaceAll("≤", "<=").replaceAll("≥", ">=");

/**
 * Return the test of a number that a text stands for, or null if it does not speak of numbers.
 * @param {string} text
 * @returns {((value: number) => boolean) | null}
 */
function numberTest(text) {
  if (ONE_NUMBER.test(text)) return (value) => value === Number(text);
  const range = text.match(RANGE);
  if (range) {
    const [least, greatest] = [Number(range[1] ?? range[2] ?? -Infinity), Number(range[3] ?? Infinity)];
    if (least > greatest) throw new Error(`has the empty range '${text}': give its lower end first`);
    return (value) => least <= value && value <= greatest;
  }
  const [, side, orEqual, number] = text.match(COMPARISON) ?? [];
  const bound = Number(number);
  return side ? (value) => (value === bound ? orEqual === "=" : value < bound === (side === "<")) : null;
}

/**
 * Read a value, a range `A..B` with either end left open, either of those after `=` or `!=`, or a comparison. Return
 * its test, which a list passes if any of its items does. An error's message follows the field's name.
 * @param {string} written
 * @param {Kind} kind
 * @returns {(value: unknown) => boolean}
 */
export function readFilter(written, kind) {
  const [, sign, rest] = written.toLowerCase().match(/^\s*(=?\s*(?:!=|≠)|=|)(.*)$/s) ?? [];
  const text = SPELLINGS.get(rest.trim()) ?? rest.trim();
  const numeric = typed(text);
  const admits = numberTest(kind === "other" ? numeric : numeric.replace(/^=/, ""));
  if (!text) throw new Error("needs a value to compare with");
  if (!admits && !sign && /^[<>]/.test(numeric)) {
    throw new Error(`can be compared only with one number, as in <40, not '${text}'`);
  }
  if (kind === "number" && !admits && text !== "none") {
    throw new Error(`is a number: give one, a range such as 2..5, or a comparison such as <40, not '${text}'`);
  }
  if (kind === "yes-no" && !["yes", "no", "none"].includes(text)) throw new Error(`is yes or no, not '${text}'`);

  /** @type {(value: unknown) => boolean} */
  const matches = (value) =>
    typeof value === "number"
      ? admits?.(value) === true
      : shown(value).toLowerCase() === text || (Array.isArray(value) && value.some(matches));
  return sign && sign !== "=" ? (value) => !matches(value) : matches;
}

/**
 * Return a number, or a text in which numbers sort by size, or null for a value that is missing.
 * @param {unknown} value
 */
export function sortKey(value) {
  if (value === null || value === undefined || (Array.isArray(value) && !value.length)) return null;
  if (kindOf(value) !== "other") return Number(value);
  return shown(value)
    .toLowerCase()
    .replace(/[0-9]+/g, (digits) => digits.padStart(20, "0"));
}

// A view of an order's classes, as its address holds it: `construction`, filters such as `hops.min` and `param:a`,
// `sort`, `direction`, `view` and `page`.
import { shown } from "../ui/dom.js";

/** @typedef {import("../classes/known.js").KnownClass} KnownClass */

export const NO_CONSTRUCTION = ":none";

/** What the key of a construction's parameter starts with. No analysis can have a colon in its name. */
export const PARAMETER = "param:";

/** @param {string} key */
export const isParameter = (key) => key.startsWith(PARAMETER);

/**
 * Return the parameters of a class's recipes, or of its recipe from the view's construction if it has chosen one.
 * @param {KnownClass} known
 * @param {string | null} construction
 */
export const parametersOf = (known, construction) =>
  known.origins.filter(({ generator }) => !construction || generator === construction).map((each) => each.parameters);

/**
 * Return the function that reads a field such as `deficiency.value`, or a parameter such as `param:a`.
 * @param {string} key
 * @param {string | null} construction
 * @returns {(known: KnownClass) => unknown}
 */
export function getter(key, construction = null) {
  if (key === "construction") return (known) => known.generators.join(" ") || null;
  if (!isParameter(key)) return (known) => known.field(key);
  const name = key.slice(PARAMETER.length);
  return (known) => parametersOf(known, construction).find((each) => Object.hasOwn(each, name))?.[name];
}

/**
 * A filter is a value, or a range `2..5` with either end left open. A list passes if any item does.
 * @param {string} text
 * @returns {(value: unknown) => boolean}
 */
function matcher(text) {
  const wanted = text
    .trim()
    .toLowerCase()
    .replace(/^true$/, "yes")
    .replace(/^false$/, "no");
  const ends = wanted.match(/^(-?\d+(?:\.\d+)?)?\s*(?:\.\.|–|(?<=\d\s*)-)\s*(-?\d+(?:\.\d+)?)?$/);
  /** @type {(value: unknown) => boolean} */
  const passes = ends
    ? (value) =>
        typeof value === "number" && value >= Number(ends[1] ?? -Infinity) && value <= Number(ends[2] ?? Infinity)
    : (value) => (typeof value === "number" ? value === Number(wanted) : shown(value).toLowerCase() === wanted);
  return (value) => passes(value) || (Array.isArray(value) && value.some(passes));
}

/** Compare two texts, and the numbers in them by size. */
export const alphabetical = new Intl.Collator("en", { numeric: true }).compare;

/** @param {unknown} value */
const isMissing = (value) => value === null || value === undefined || (Array.isArray(value) && !value.length);

/**
 * Missing values come last in either direction.
 * @param {unknown} a
 * @param {unknown} b
 * @param {number} direction 1 for rising, and -1 for falling.
 */
function compareValues(a, b, direction) {
  if (isMissing(a) || isMissing(b)) return Number(isMissing(a)) - Number(isMissing(b));
  if (typeof a !== "object" && typeof a !== "string") return direction * (Number(a) - Number(b));
  return direction * alphabetical(shown(a), shown(b));
}

/** @param {URLSearchParams} query */
export const filtersOf = (query) =>
  [...query].filter(([key, text]) => (key.includes(".") || isParameter(key)) && text.trim());

/**
 * Return a test for each of the query's filters. Those on parameters make one, since one recipe must meet them all.
 * @param {URLSearchParams} query
 */
function testsOf(query) {
  const construction = query.get("construction");
  const filters = filtersOf(query).map(([key, text]) => ({ key, passes: matcher(text) }));
  const onParameters = filters.filter(({ key }) => isParameter(key));

  /** @param {Recipe["parameters"]} values */
  const fits = (values) => onParameters.every(({ key, passes }) => passes(values[key.slice(PARAMETER.length)]));
  /** @type {((known: KnownClass) => boolean)[]} */
  const tests = [];
  if (construction === NO_CONSTRUCTION) tests.push((known) => !known.generators.length);
  else if (construction) tests.push((known) => known.generators.includes(construction));
  for (const { key, passes } of filters) if (!isParameter(key)) tests.push((known) => passes(known.field(key)));
  if (onParameters.length) tests.push((known) => parametersOf(known, construction).some(fits));
  return tests;
}

/**
 * Return the classes that pass the query's filters, in its sequence.
 * @param {KnownClass[]} classes
 * @param {URLSearchParams} query
 */
export function select(classes, query) {
  const tests = testsOf(query);
  const chosen = classes.filter((known) => tests.every((test) => test(known)));
  const sort = query.get("sort");
  const direction = query.get("direction") === "falling" ? -1 : 1;
  if (!sort) return direction < 0 ? chosen.reverse() : chosen;
  const get = getter(sort, query.get("construction"));
  return chosen
    .map((known) => ({ known, value: get(known) }))
    .sort((a, b) => compareValues(a.value, b.value, direction))
    .map(({ known }) => known);
}

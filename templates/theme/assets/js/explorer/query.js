// A view of an order's classes, as its address holds it: `construction`, `<analysis>.<field>` filters,
// `sort`, `direction`, `view` and `page`.
import { shown } from "../ui/dom.js";

export const NO_CONSTRUCTION = ":none";

/** @param {ClassEntry} entry */
export const fieldsOf = (entry) =>
  Object.entries(entry.analyses).flatMap(([name, fields]) => Object.keys(fields).map((field) => `${name}.${field}`));

/** @param {ClassEntry} entry */
export const generatorsOf = (entry) => entry.constructions.map((recipe) => recipe.generator);

/**
 * Return the function that reads a field such as `deficiency.value`.
 * @param {string} key
 * @returns {(entry: ClassEntry) => unknown}
 */
export function getter(key) {
  if (key === "construction") return (entry) => generatorsOf(entry).join(" ") || null;
  const [name, field] = [key.slice(0, key.indexOf(".")), key.slice(key.indexOf(".") + 1)];
  return (entry) => entry.analyses[name]?.[field];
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

/**
 * @param {unknown} a
 * @param {unknown} b
 */
function compareValues(a, b) {
  if (a === b) return 0;
  if (a === null || a === undefined) return 1;
  if (b === null || b === undefined) return -1;
  return typeof a === "object" || typeof a === "string"
    ? shown(a).localeCompare(shown(b), "en", { numeric: true })
    : Number(a) - Number(b);
}

/** @param {URLSearchParams} query */
export const filtersOf = (query) => [...query].filter(([key, text]) => key.includes(".") && text.trim());

/**
 * Return the classes that pass the query's filters, in its sequence.
 * @param {ClassEntry[]} classes
 * @param {URLSearchParams} query
 */
export function select(classes, query) {
  const tests = filtersOf(query).map(([key, text]) => ({ get: getter(key), passes: matcher(text) }));
  const wanted = query.get("construction") ?? "";

  /** @param {ClassEntry} entry */
  const constructed = (entry) =>
    wanted === NO_CONSTRUCTION ? !entry.constructions.length : generatorsOf(entry).includes(wanted);
  const chosen = classes.filter(
    (entry) => (!wanted || constructed(entry)) && tests.every(({ get, passes }) => passes(get(entry))),
  );
  const sort = query.get("sort");
  if (sort) {
    const get = getter(sort);
    chosen.sort((a, b) => compareValues(get(a), get(b)));
  }
  return query.get("direction") === "falling" ? chosen.reverse() : chosen;
}

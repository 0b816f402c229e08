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
  return direction * shown(a).localeCompare(shown(b), "en", { numeric: true });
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
  const direction = query.get("direction") === "falling" ? -1 : 1;
  if (!sort) return direction < 0 ? chosen.reverse() : chosen;
  const get = getter(sort);
  return chosen.sort((a, b) => compareValues(get(a), get(b), direction));
}

/**
 * Return the command that prints the classes of a view.
 * @param {number} order
 * @param {URLSearchParams} query
 */
export function listCommand(order, query) {
  const construction = query.get("construction")?.replace(NO_CONSTRUCTION, "none");
  const filters = [...(construction ? [["construction", construction]] : []), ...filtersOf(query)];
  const words = ["costas", "list", String(order), ...filters.flatMap(([key, text]) => ["--where", `${key}=${text}`])];
  if (query.get("sort")) words.push("--sort", String(query.get("sort")));
  if (query.get("direction") === "falling") words.push("--falling");
  return words.map((word) => (/^[\w.=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
}

// A view of an order's classes, as its address holds it: `construction`, `<analysis>.<field>` filters,
// `sort`, `direction`, `view` and `page`.
import { shown } from "../ui/dom.js";

export const NO_CONSTRUCTION = ":none";

export const fieldsOf = (entry) =>
  Object.entries(entry.analyses).flatMap(([name, fields]) => Object.keys(fields).map((field) => `${name}.${field}`));

export const generatorsOf = (entry) => entry.constructions.map((recipe) => recipe.generator);

export function getter(key) {
  if (key === "construction") return (entry) => generatorsOf(entry).join(" ") || null;
  const [name, field] = [key.slice(0, key.indexOf(".")), key.slice(key.indexOf(".") + 1)];
  return (entry) => entry.analyses[name]?.[field];
}

/** A filter is a value, or a range `2..5` with either end left open. A list passes if any item does. */
function matcher(text) {
  const wanted = text.trim().toLowerCase().replace(/^true$/, "yes").replace(/^false$/, "no");
  const ends = wanted.match(/^(-?\d+(?:\.\d+)?)?\s*(?:\.\.|–|(?<=\d\s*)-)\s*(-?\d+(?:\.\d+)?)?$/);
  const passes = ends
    ? (value) => typeof value === "number" && value >= Number(ends[1] ?? -Infinity) && value <= Number(ends[2] ?? Infinity)
    : (value) => (typeof value === "number" ? value === Number(wanted) : shown(value).toLowerCase() === wanted);
  return (value) => passes(value) || (Array.isArray(value) && value.some(passes));
}

function compareValues(a, b) {
  if (a === b) return 0;
  if (a === null || a === undefined) return 1;
  if (b === null || b === undefined) return -1;
  return typeof a === "object" || typeof a === "string" ? shown(a).localeCompare(shown(b), "en", { numeric: true }) : a - b;
}

export const filtersOf = (query) => [...query].filter(([key, text]) => key.includes(".") && text.trim());

export function select(classes, query) {
  const tests = filtersOf(query).map(([key, text]) => [getter(key), matcher(text)]);
  const wanted = query.get("construction");
  const constructed = (entry) => (wanted === NO_CONSTRUCTION ? !entry.constructions.length : generatorsOf(entry).includes(wanted));
  const chosen = classes.filter((entry) => (!wanted || constructed(entry)) && tests.every(([get, passes]) => passes(get(entry))));
  if (query.get("sort")) {
    const get = getter(query.get("sort"));
    chosen.sort((a, b) => compareValues(get(a), get(b)));
  }
  return query.get("direction") === "falling" ? chosen.reverse() : chosen;
}

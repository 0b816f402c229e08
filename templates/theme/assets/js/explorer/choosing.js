// Choosing and sorting the classes of a view, by the rules of `costas list`.
import { messageOf } from "../ui/dom.js";
import { kindOf, readFilter, sortKey } from "./filter.js";
import { CONSTRUCTION, ENTRY, filtersOf, isFalling, isParameter, keysOf, PARAMETER } from "./query.js";

/** @typedef {import("../classes/known.js").KnownClass} KnownClass */
/** @typedef {import("./holding.js").Holding} Holding */
/** @typedef {{ key: string, passes: (value: unknown) => boolean }} Filter */
/** @typedef {{ filters: Filter[], construction: string | null }} Choice What a view asks of a class. */

/**
 * Return the parameters of a class's recipes, or of its recipe from the view's construction if it has chosen one.
 * @param {KnownClass} known
 * @param {string | null} construction
 */
export const parametersOf = (known, construction) =>
  known.origins.filter(({ generator }) => !construction || generator === construction).map((each) => each.parameters);

/**
 * Return the parameters of those of a class's recipes that meet all the filters on parameters.
 * @param {KnownClass} known
 * @param {Choice} choice
 */
const fittingParameters = (known, { filters, construction }) =>
  parametersOf(known, construction).filter((values) =>
    filters.every(({ key, passes }) => !isParameter(key) || passes(values[key.slice(PARAMETER.length)])),
  );

/**
 * Return the function that reads a key such as `deficiency.value` or `param:a`.
 * @param {string} key
 * @param {Choice} choice
 * @returns {(known: KnownClass) => unknown}
 */
function getter(key, choice) {
  if (key === CONSTRUCTION) return (known) => known.generators.sort();
  if (key.startsWith(ENTRY)) return (known) => known.permutation()[Number(key.slice(ENTRY.length)) - 1];
  if (!isParameter(key)) return (known) => known.field(key);
  const name = key.slice(PARAMETER.length);
  return (known) => fittingParameters(known, choice).find((each) => Object.hasOwn(each, name))?.[name];
}

/**
 * Return what a key holds, or throw if it means nothing.
 * @param {Holding} holding
 * @param {string} key
 * @param {string | null} construction
 */
function kindOfKey(holding, key, construction) {
  if (isParameter(key)) {
    const kinds = new Set(holding.parameters(construction).get(key.slice(PARAMETER.length))?.map(kindOf));
    return kinds.size === 1 ? [...kinds][0] : "other";
  }
  if (/^entry:[1-9][0-9]*$/.test(key)) return "number";
  const field = holding.names.fields.get(key);
  if (field || key === CONSTRUCTION || holding.fields.includes(key)) return field?.kind ?? "other";
  throw new Error(`There is no field '${key}'.`);
}

/**
 * Throw unless a filter names a construction, or none. It then treats that one differently from an empty name.
 * @param {Holding} holding
 * @param {string} text
 * @param {Filter["passes"]} passes
 */
function requireConstruction({ names }, text, passes) {
  if ([null, ...names.titles.keys()].some((name) => passes(name) !== passes(""))) return;
  throw new Error(`cannot be '${text}', as there is no such construction`);
}

/**
 * Read a view's filters, or throw an error that says what is wrong with one of them or with its sort.
 * @param {Holding} holding
 * @param {URLSearchParams} query
 * @returns {Choice}
 */
export function readChoice(holding, query) {
  const construction = holding.constructionOf(query);
  const kinds = new Map(keysOf(query).map((key) => [key, kindOfKey(holding, key, construction)]));
  const filters = filtersOf(query).map(([key, text]) => {
    try {
      const passes = readFilter(text, kinds.get(key) ?? "other");
      if (key === CONSTRUCTION) requireConstruction(holding, text, passes);
      return { key, passes };
    } catch (error) {
      throw new Error(`The ${isParameter(key) ? "parameter" : "field"} ${holding.names.of(key)} ${messageOf(error)}.`);
    }
  });
  return { filters, construction };
}

/**
 * Return the classes that pass some filters. One recipe must meet all those on parameters.
 * @param {KnownClass[]} classes
 * @param {Choice} choice
 */
export function passing(classes, choice) {
  const onOthers = choice.filters.filter(({ key }) => !isParameter(key));
  let chosen = classes;
  for (const { key, passes } of onOthers) {
    const get = getter(key, choice);
    chosen = chosen.filter((known) => passes(get(known)));
  }
  if (onOthers.length === choice.filters.length) return chosen;
  return chosen.filter((known) => fittingParameters(known, choice).length);
}

/**
 * Return some classes in a view's sequence. Numbers come before texts, and missing values last in either direction.
 * @param {KnownClass[]} classes
 * @param {URLSearchParams} query
 * @param {Choice} choice
 */
export function sorted(classes, query, choice) {
  const sort = query.get("sort");
  if (!sort) return isFalling(query) ? classes.toReversed() : classes;
  const get = getter(sort, choice);
  const keyed = classes.map((known) => ({ known, key: sortKey(get(known)) }));
  const sign = isFalling(query) ? -1 : 1;
  const [numbers, texts] = ["number", "string"].map((type) =>
    keyed
      .filter(({ key }) => typeof key === type)
      .sort((a, b) => (a.key === b.key ? 0 : (a.key ?? 0) < (b.key ?? 0) ? -sign : sign)),
  );
  const missing = keyed.filter(({ key }) => key === null);
  return (sign > 0 ? numbers.concat(texts, missing) : texts.concat(numbers, missing)).map(({ known }) => known);
}

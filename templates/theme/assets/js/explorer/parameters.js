// The explorer's filters by parameter: a list for each parameter that varies, with the values that occur.
import { byId, element, shown } from "../ui/dom.js";
import { alphabetical, PARAMETER, parametersOf } from "./query.js";

/** A small order has a dozen constructions, whose parameters together would crowd the page until one is chosen. */
const MOST_BEFORE_A_CHOICE = 4;

/**
 * Return the values of each parameter that has more than one, by its name.
 * @param {import("../classes/known.js").KnownClass[]} classes
 * @param {string | null} construction
 */
function varyingParameters(classes, construction) {
  /** @type {Map<string, Set<unknown>>} */
  const seen = new Map();
  for (const known of classes) {
    for (const parameters of parametersOf(known, construction)) {
      for (const name in parameters) {
        if (!seen.has(name)) seen.set(name, new Set());
        seen.get(name)?.add(parameters[name]);
      }
    }
  }
  const texts = [...seen].map(([name, values]) => ({ name, values: [...new Set([...values].map(shown))] }));
  return new Map(
    texts.filter(({ values }) => values.length > 1).map(({ name, values }) => [name, values.sort(alphabetical)]),
  );
}

/**
 * @param {string} name
 * @param {string[]} values
 */
function valueList(name, values) {
  const options = [new Option("any", ""), ...values.map((value) => new Option(value, value))];
  return element("label", {}, `Parameter ${name}`, element("select", { name: PARAMETER + name }, options));
}

/**
 * Offer the parameters of a construction, or of all, to filter and sort by. Return their names.
 * @param {import("../classes/known.js").KnownClass[]} classes
 * @param {string | null} construction
 */
export function showParameters(classes, construction) {
  const varying = [...varyingParameters(classes, construction)];
  const offered = construction || varying.length <= MOST_BEFORE_A_CHOICE ? varying : [];
  byId("parameters").replaceChildren(...offered.map(([name, values]) => valueList(name, values)));
  byId("parameter-sorts").replaceChildren(...offered.map(([name]) => new Option(name, PARAMETER + name)));
  byId("parameter-sorts").hidden = !offered.length;
  return offered.map(([name]) => name);
}

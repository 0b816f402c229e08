// The explorer's filters by parameter: a list for each parameter that varies, with the values that occur.
import { byId, element, shown } from "../ui/dom.js";
import { PARAMETER } from "./query.js";

/** A small order has a dozen constructions, whose parameters together would crowd the page until one is chosen. */
const MOST_BEFORE_A_CHOICE = 4;

/** Compare two texts, and the numbers in them by size. */
const alphabetical = new Intl.Collator("en", { numeric: true }).compare;

/**
 * @param {string} name
 * @param {string[]} values
 */
function valueList(name, values) {
  const options = [new Option("any", ""), ...values.sort(alphabetical).map((value) => new Option(value, value))];
  return element("label", {}, `Parameter ${name}`, element("select", { name: PARAMETER + name }, options));
}

/**
 * Offer the parameters of a construction, or of all, to filter by. Return their names.
 * @param {import("./holding.js").Holding} holding
 * @param {string | null} construction
 */
export function showParameters(holding, construction) {
  const varying = [...holding.parameters(construction)]
    .map(([name, values]) => ({ name, texts: [...new Set(values.map(shown))] }))
    .filter(({ texts }) => texts.length > 1);
  const offered = construction || varying.length <= MOST_BEFORE_A_CHOICE ? varying : [];
  byId("parameters").replaceChildren(...offered.map(({ name, texts }) => valueList(name, texts)));
  return offered.map(({ name }) => name);
}

// How many classes a view has, in words.
import { countsByGroup } from "../classes/groups.js";
import { partsOf } from "../classes/known.js";
import { counted } from "../ui/dom.js";
import { passing } from "./choosing.js";
import { CONSTRUCTION } from "./query.js";

/** @typedef {import("./choosing.js").Filter} Filter */
/** @typedef {import("./holding.js").Holding} Holding */

/**
 * @param {Holding} holding
 * @param {number} count
 * @param {number} total
 */
export function countText({ orders }, count, total) {
  const isPartial = orders.length === 1 && orders[0].completeness === "partial";
  const outOf = count < total ? ` of ${total.toLocaleString("en")}` : "";
  return counted(count, "class", "classes") + outOf + (isPartial ? " held" : "");
}

/**
 * @param {ValueCounts} counts
 * @param {Filter["passes"]} passes
 */
const countPassing = (counts, passes) =>
  counts.reduce((sum, [value, classes]) => sum + (passes(value) ? classes : 0), 0);

/**
 * Return the test that a value of one key passes all the filters on it.
 * @param {Filter[]} filters
 * @param {string} key
 * @returns {Filter["passes"]}
 */
const testOf = (filters, key) => (value) => filters.every((each) => each.key !== key || each.passes(value));

/**
 * Return how many classes pass the filters on one field, or NaN if the order's summary does not count its values.
 * @param {Holding} holding
 * @param {Filter[]} filters
 * @param {string} key
 */
function countOnField({ orders: [order], names }, filters, key) {
  const [analysis, field] = partsOf(key);
  const summary = order.summaries?.[analysis]?.fields[field];
  const counts = order.distributions[analysis]?.[field] ?? (summary?.bin ? undefined : summary?.counts);
  if (!counts) return NaN;
  const passes = testOf(filters, key);
  const isYesNo = names.fields.get(key)?.kind === "yes-no";
  const withoutValue = order.class_count - countPassing(counts, () => true);
  return countPassing(counts, (value) => passes(isYesNo ? Boolean(value) : value)) + (passes(null) ? withoutValue : 0);
}

/**
 * Return how many classes pass the filters on one field and on the construction, or NaN if the summary does not tell.
 * @param {OrderFile} order
 * @param {Filter[]} filters
 * @param {string} key
 */
function countByConstruction(order, filters, key) {
  const [analysis, field] = partsOf(key);
  const isChosen = testOf(filters, CONSTRUCTION);
  const groups = countsByGroup(order, analysis, field)?.filter(({ constructions }) => isChosen(constructions));
  return groups
    ? countPassing(
        groups.flatMap(({ counts }) => counts),
        testOf(filters, key),
      )
    : NaN;
}

/**
 * Say how many classes pass some filters that the page cannot apply, as far as the order's summary tells. It counts
 * each field by itself, so two filters that each leave out some classes give only a bound.
 * @param {Holding} holding Of one order.
 * @param {import("./choosing.js").Choice} choice
 */
export function summaryText(holding, { filters, construction }) {
  const [order] = holding.orders;
  const total = order.class_count;
  const applicable = filters.filter(({ key }) => holding.knows(key));
  const keys = [...new Set(filters.map(({ key }) => key))].filter((key) => !holding.knows(key));
  const isByConstruction = keys.length === 1 && applicable.every(({ key }) => key === CONSTRUCTION);
  const exact = isByConstruction ? countByConstruction(order, filters, keys[0]) : NaN;
  const counts = keys.map((key) => countOnField(holding, filters, key));
  // Classes that are only counted might pass too, so those that are held give no bound then.
  const held = passing(holding.classes, { filters: applicable, construction });
  if (applicable.length) counts.push(order.missing ? NaN : held.length);
  const limits = Number.isNaN(exact) ? counts.filter((count) => count !== total) : [exact];
  const least = Math.min(...limits.filter(Number.isFinite));
  if (least === 0) return `No class matches, of ${total.toLocaleString("en")}`;
  if (limits.length && least === Infinity) return "This page cannot count the matches";
  return `${limits.length > 1 ? "At most " : ""}${countText(holding, Math.min(least, total), total)}`;
}

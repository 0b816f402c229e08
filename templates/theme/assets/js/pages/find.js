// The explorer over a range of orders, at ?orders=10..20.
import { explore } from "../explorer/explorer.js";
import { range } from "../math/permutation.js";
import { byId } from "../ui/dom.js";

/** @type {{ listedTo: number, last: number, partial: number[], open: number[] }} */
const catalogue = JSON.parse(byId("explorer").dataset.catalogue ?? "");

/**
 * Return the first and the last order that a text asks for. Without a text, they are those that are listed.
 * @param {string} text
 */
function endsOf(text) {
  if (!text) return [1, catalogue.listedTo];
  const [, first, dots, last] = text.match(/^(\d{0,6})\s*(?:(\.\.|[-–](?<=\d\s*.))\s*(\d{0,6}))?$/) ?? [];
  if (first === undefined) throw new Error(`Give one order, or a range such as 10..20, not '${text}'.`);
  const least = Number(first || 1);
  const greatest = dots ? Number(last || Math.max(least, catalogue.last)) : least;
  if (least < 1) throw new Error("The orders start at 1.");
  if (least > greatest) throw new Error(`The range of orders '${text}' is empty: give its lower end first.`);
  return [least, greatest];
}

/**
 * Return the start of a sentence, such as "Orders 5 and 24 to 29 are".
 * @param {number[]} orders
 */
function subject(orders) {
  const starts = orders.filter((n) => !orders.includes(n - 1));
  const ends = orders.filter((n) => !orders.includes(n + 1));
  const runs = starts.map((n, k) => (n === ends[k] ? String(n) : `${n} to ${ends[k]}`));
  return orders.length > 1 ? `Orders ${new Intl.ListFormat("en-GB").format(runs)} are` : `Order ${orders[0]} is`;
}

/**
 * Say which of some orders may have more classes than the catalogue holds.
 * @param {number[]} orders
 */
function coverageOf(orders) {
  const [partial, open] = [catalogue.partial, catalogue.open].map((all) => all.filter((n) => orders.includes(n)));
  const reasons = [
    partial.length && `${subject(partial)} partial: published searches have counted more.`,
    open.length && `${subject(open)} open: no search is complete, so there may be more.`,
  ].filter(Boolean);
  return reasons.length ? ["Only the classes held are counted.", ...reasons].join(" ") : "";
}

explore((query) => {
  const [first, last] = endsOf(query.get("orders")?.trim() ?? "");
  const { listedTo } = catalogue;
  const orders = range(Math.max(0, Math.min(last, listedTo) - first + 1), first);
  const limit = `This page reaches only to order ${listedTo}${orders.length ? ", and leaves out those past it" : ""}.`;
  return {
    span: first === last ? String(first) : `${first}..${last}`,
    orders,
    coverage: coverageOf(orders),
    limit: last > listedTo ? limit : "",
  };
});

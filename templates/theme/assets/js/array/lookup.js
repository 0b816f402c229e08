// What the catalogue knows about an array's class, and which array a label stands for.
import { LABEL } from "../addresses.js";
import { withProgress } from "../classes/jobs.js";
import { classOf } from "../classes/known.js";
import { memberArray } from "../classes/orbit.js";
import { dataFile } from "../data.js";
import { canonical } from "../math/permutation.js";
import { readArray } from "../reader/index.js";
import { byId } from "../ui/dom.js";

/** @typedef {import("../classes/known.js").KnownClass} KnownClass */
/** @typedef {{ order: OrderFile | null, known: KnownClass | null, recipes: Recipe[] }} Found */

/**
 * Return the order's file and the array's class, where there are any, and the recipes for this very orientation.
 * @param {Permutation} f
 * @param {number} lastOrder
 * @returns {Promise<Found>}
 */
export async function lookUp(f, lastOrder) {
  /** @type {OrderFile | null} */
  const order = f.length <= lastOrder ? await dataFile(`orders/${f.length}.json`) : null;
  const known = order && classOf(order, f);
  return { order, known, recipes: known?.recipes(f) ?? [] };
}

/**
 * Return the canonical member of the class that has a label, or null. A search shows its progress in #progress.
 * @param {OrderFile} order
 * @param {string} label
 * @param {AbortSignal} signal
 */
async function labelled(order, label, signal) {
  const stored = order.classes.find((entry) => entry.label === label);
  if (stored || !order.orbits?.length) return stored?.permutation ?? null;
  const place = order.holders?.[label];
  if (place) return canonical(memberArray(order.orbits[place[0]], place[1], order.order));
  if (!crypto.subtle) {
    throw new Error(`A browser computes labels only over https or on localhost. Try: costas check ${label}`);
  }
  return withProgress(byId("progress"), `Looking for ${label}`, "findLabel", [order, label], signal);
}

/**
 * Return the permutation that a pasted array or a label stands for.
 * @param {string} text
 * @param {AbortSignal} signal Stops a search for the label.
 * @returns {Promise<Permutation>}
 */
export async function resolve(text, signal) {
  const label = text.trim().toLowerCase();
  if (!LABEL.test(label)) return readArray(text);
  const n = parseInt(label, 10);
  /** @type {{ orders: OrderSummary[] }} */
  const index = await dataFile("index.json");
  /** @type {OrderFile | null} */
  const order = index.orders.some((each) => each.order === n) ? await dataFile(`orders/${n}.json`) : null;
  const found = order && (await labelled(order, label, signal));
  if (found) return found;
  const advice =
    order && !order.missing ? "" : ` This site does not hold all of order ${n}; try: costas check ${label}`;
  throw new Error(`No class on this site has the label ${label}.${advice}`);
}

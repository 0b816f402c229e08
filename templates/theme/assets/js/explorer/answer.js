// The answer to a view: how many classes it has, a page of them, its exports and its command.
import { byId } from "../ui/dom.js";
import { hideAdvice, showAdvice } from "./advice.js";
import { passing, readChoice } from "./choosing.js";
import { countText, summaryText } from "./counting.js";
import { turnTo } from "./pager.js";
import { keysOf } from "./query.js";
import { offerExports, withdrawExports } from "./saving.js";
import { classAddress, describer, gallery, table } from "./views.js";

/** @typedef {import("./holding.js").Holding} Holding */

/** @type {import("../classes/known.js").KnownClass[]} */
let chosen = [];

/**
 * Take the answer off the page.
 * @param {Node[]} standIn What to show in place of its classes.
 */
export function withdrawAnswer(...standIn) {
  chosen = [];
  for (const id of ["count", "coverage"]) byId(id).textContent = "";
  byId("results").replaceChildren(...standIn);
  byId("random").toggleAttribute("disabled", true);
  turnTo([], null);
  hideAdvice();
  withdrawExports();
}

/**
 * Choose the classes of a view, and show all that follows from them but the classes themselves.
 * @param {Scope} scope
 * @param {Holding} holding
 * @param {URLSearchParams} query
 */
export function showChoice(scope, holding, query) {
  const { classes, names, orders } = holding;
  const choice = readChoice(holding, query);
  const unknown = keysOf(query).filter((key) => !holding.knows(key));
  let limit = scope.limit ?? "";
  if (unknown.length) {
    chosen = [];
    byId("count").textContent = summaryText(holding, choice);
    const lacking = new Intl.ListFormat("en-GB").format(unknown.map((key) => `“${names.of(key)}”`));
    limit = `This page cannot show the classes, as the order’s file does not give ${lacking} for each of them.`;
  } else {
    chosen = passing(holding.inSequence(query, choice), choice);
    byId("count").textContent = orders.length ? countText(holding, chosen.length, classes.length) : "";
  }
  byId("coverage").textContent = scope.coverage ?? "";
  byId("random").toggleAttribute("disabled", !chosen.length);
  showAdvice(scope.span, holding, query, limit);
  offerExports(holding, query, chosen);
}

/**
 * Return the view's page of the chosen classes.
 * @param {Holding} holding
 * @param {URLSearchParams} query
 * @param {string[]} parameters The names of the parameters to show.
 */
export async function drawPage({ fields, names }, query, parameters) {
  const onPage = turnTo(chosen, query.get("page"));
  if (!onPage.length) return "";
  const asTable = query.get("view") === "table";
  const usual = asTable ? ["deficiency.value", "symmetry.orbit_size"] : ["deficiency.value"];
  const keys = [...new Set([...usual, ...keysOf(query)])].filter((key) => fields.includes(key));
  return (asTable ? table : gallery)(onPage, keys, names, describer(names, parameters));
}

byId("random").addEventListener("click", () => {
  location.href = classAddress(chosen[Math.floor(Math.random() * chosen.length)]);
});

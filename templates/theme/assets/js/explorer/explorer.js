// The explorer: keeps the controls, the address and the answer in step.
import { showQuery } from "../addresses.js";
import { answering } from "../ui/answering.js";
import { byId, control, onButton } from "../ui/dom.js";
import { drawPage, showChoice, withdrawAnswer } from "./answer.js";
import { filters, isRanked, moreFilters, ranking, showControls, showMenus } from "./controls.js";
import { loadHolding } from "./holding.js";
import { onTurn } from "./pager.js";
import { CONSTRUCTION, choiceText, isParameter, PARAMETER, viewOf } from "./query.js";

/** @typedef {import("../ui/answering.js").Question} Question */

/** In milliseconds. On the way to 10..20, a reader types 10.., whose files are not wanted. */
const PAUSE_IN_TYPING = 400;

/** The first classes of the plain view, which the page came with. */
const firstClasses = [...byId("results").children];

const query = viewOf(new URLSearchParams(location.search || location.hash.slice(1)));
/** @type {(query: URLSearchParams) => Scope} */
let scopeOf;
/** @type {import("./holding.js").Holding | undefined} */
let holding;
/** @type {string[]} The names of the parameters that tell the view's classes apart. */
let parameters = [];
/** What each stage of the answer was last made for. A stage is made again only if that changes. */
const madeFor = { holding: "", menus: "", choice: "" };

/**
 * @param {Question} question
 * @param {Scope} scope
 * @param {boolean} isTyping
 */
async function load({ wait, signal }, scope, isTyping) {
  madeFor.choice = "";
  withdrawAnswer(...(String(query) ? [] : firstClasses));
  byId("count").textContent = "Loading the classes…";
  if (isTyping) await wait(new Promise((resume) => setTimeout(resume, PAUSE_IN_TYPING)));
  /** @type {Progress} */
  const progress = (done, total) => {
    if (!signal.aborted && total > 1) byId("count").textContent = `Loading the classes… ${done} of ${total} orders`;
  };
  return wait(loadHolding(scope.orders, progress));
}

/**
 * @param {Question} question
 * @param {boolean} isTyping Whether the reader is typing the orders.
 */
async function answer(question, isTyping) {
  showControls(query, holding?.names);
  const scope = scopeOf(query);
  if (!holding || madeFor.holding !== scope.span) {
    holding = await load(question, scope, isTyping);
    madeFor.holding = scope.span;
  }
  const construction = holding.constructionOf(query);
  const [menus, choice] = [`${scope.span} ${construction}`, `${scope.span} ${choiceText(query)}`];
  if (madeFor.menus !== menus) {
    parameters = showMenus(holding, construction);
    showControls(query, holding.names);
  }
  madeFor.menus = menus;
  if (madeFor.choice !== choice) showChoice(scope, holding, query);
  madeFor.choice = choice;
  byId("results").replaceChildren(await question.wait(drawPage(holding, query, parameters)));
}

// The last answer stays while the next is drawn, which takes a moment, so that the page does not jump.
const ask = answering(byId("problem"), (question, /** @type {boolean} */ isTyping) =>
  answer(question, isTyping).catch((error) => {
    if (!question.signal.aborted) {
      madeFor.choice = "";
      withdrawAnswer();
    }
    throw error;
  }),
);

/** Drop the parameters that the view's construction does not have. */
function dropForeignParameters() {
  if (!holding) return;
  const construction = holding.constructionOf(query);
  const own = query.has(CONSTRUCTION) && !construction ? new Map() : holding.parameters(construction);
  /** @param {string} key */
  const isForeign = (key) => isParameter(key) && !own.has(key.slice(PARAMETER.length));
  for (const key of [...query.keys()].filter(isForeign)) query.delete(key);
  if (isForeign(query.get("sort") ?? "")) query.delete("sort");
}

/**
 * Set one part of the view, or clear it with an empty value.
 * @param {string} key
 * @param {string} value
 */
function change(key, value) {
  if (value) query.set(key, value);
  else query.delete(key);
  if (key === CONSTRUCTION) dropForeignParameters();
  changed(key);
}

/** @param {string} key */
function changed(key) {
  if (key !== "page" && key !== "view") query.delete("page");
  showQuery(query);
  ask(key === "orders");
}

filters.addEventListener("input", ({ target }) => {
  const { name, value } = /** @type {HTMLInputElement} */ (target);
  change(name, value);
});
filters.addEventListener("submit", (event) => event.preventDefault());
moreFilters.addEventListener("submit", (event) => {
  event.preventDefault();
  change(control(moreFilters, "field").value, control(moreFilters, "value").value);
});
onButton(byId("active-filters"), (filter) => {
  const [key, text] = JSON.parse(filter);
  query.delete(key, text);
  changed(key);
  (moreFilters.hidden ? control(filters, CONSTRUCTION) : control(moreFilters, "field")).focus();
});
ranking?.addEventListener("click", () => {
  const sort = isRanked(query) ? "" : (ranking?.value ?? "");
  query.delete("direction");
  change("sort", sort);
});
onTurn((page) => change("page", page));

/**
 * Start the explorer.
 * @param {typeof scopeOf} scopeOfView Returns the orders that a view covers, or throws an error that says what is wrong.
 */
export function explore(scopeOfView) {
  scopeOf = scopeOfView;
  // Keep what was entered while this script was on its way.
  const entered = [...new FormData(filters)].filter(([key, value]) => value && value !== query.get(key));
  for (const [key, value] of entered) change(key, String(value));
  ask(false);
  if (ranking) ranking.disabled = false;
  byId("explorer").classList.add("started");
}

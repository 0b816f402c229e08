// The explorer: keeps the controls, the address and the results in step.
import { showQuery } from "../addresses.js";
import { classesOf, fieldsOf } from "../classes/known.js";
import { dataFile } from "../data.js";
import { showAdvice } from "../explorer/advice.js";
import { nameOf } from "../explorer/names.js";
import { showParameters } from "../explorer/parameters.js";
import { filtersOf, isParameter, select } from "../explorer/query.js";
import { offerExports } from "../explorer/saving.js";
import { classAddress, describer, gallery, table } from "../explorer/views.js";
import { byId, control, counted, element, formById, messageOf, onButton } from "../ui/dom.js";

const PAGE_SIZE = 24;
const query = new URLSearchParams(location.search);
const filters = formById("filters");
const moreFilters = document.forms.namedItem("more-filters");
const pageBox = control(formById("pager"), "page");
const ranking = /** @type {HTMLButtonElement | null} */ (document.getElementById("ranking"));
const n = Number(byId("explorer").dataset.order);
/** @type {OrderFile} Undefined until it has loaded. */
let order;
/** @type {import("../classes/known.js").KnownClass[]} */
let classes = [];
let chosen = classes;
/** @type {string[]} The names of the parameters that tell the view's classes apart. */
let parameters = [];

/** @param {unknown} error */
const report = (error) => byId("count").replaceChildren(messageOf(error));

/**
 * Set one part of the view, or clear it with an empty value.
 * @param {string} key
 * @param {string} value
 */
function change(key, value) {
  if (value) query.set(key, value);
  else query.delete(key);
  if (key !== "page") query.delete("page");
  if (key === "construction") forgetParameters();
  showQuery(query);
  render(key);
}

/** The parameters of one construction mean nothing to another. */
function forgetParameters() {
  for (const key of [...query.keys()].filter(isParameter)) query.delete(key);
  if (isParameter(query.get("sort") ?? "")) query.delete("sort");
}

/** @param {[string, string]} filter */
function filterButton([key, text]) {
  const button = element(
    "button",
    { type: "button", "aria-label": `Remove the filter ${nameOf(key)} = ${text}` },
    `${nameOf(key)} = ${text} ×`,
  );
  button.addEventListener("click", () => {
    change(key, "");
    (moreFilters ? control(moreFilters, "field") : control(filters, "construction")).focus();
  });
  return button;
}

/** Tell whether the view is the one that the ranking button gives. */
const isRanked = () => query.get("sort") === ranking?.value && query.get("direction") !== "falling";

function showControls() {
  const controls = [...filters.querySelectorAll("input"), ...filters.querySelectorAll("select")];
  for (const each of controls) each.value = query.get(each.name) ?? "";
  const withoutControl = filtersOf(query).filter(
    ([key, text]) => !controls.some(({ name, value }) => name === key && value === text),
  );
  byId("active-filters").replaceChildren(...withoutControl.map(filterButton));
  ranking?.setAttribute("aria-pressed", String(isRanked()));
  showAdvice(n, query);
}

/** Choose the view's classes, and say how many there are. */
function showChoice() {
  chosen = select(classes, query);
  const filtered = chosen.length < classes.length ? ` of ${classes.length.toLocaleString("en")}` : "";
  const unknown = filtersOf(query).find(([key]) => !isParameter(key) && !fieldsOf(order).includes(key));
  const reason = unknown ? `: this order stores no ${unknown[0]}` : "";
  byId("count").textContent = counted(chosen.length, "class", "classes") + filtered + reason;
  byId("random").toggleAttribute("disabled", !chosen.length);
  offerExports(order, query, chosen).catch(report);
}

async function showPage() {
  const view = String(query);
  const pages = Math.max(1, Math.ceil(chosen.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, parseInt(query.get("page") ?? "", 10) || 1));
  const [previous, next] = byId("pager").querySelectorAll("button");
  Object.assign(previous, { disabled: page === 1, value: page - 1 });
  Object.assign(next, { disabled: page === pages, value: page + 1 });
  Object.assign(pageBox, { value: page, max: pages });
  byId("pages").textContent = `of ${pages.toLocaleString("en")}`;
  byId("pager").hidden = pages === 1;

  const asTable = query.get("view") === "table";
  const usual = asTable ? ["deficiency.value", "symmetry.orbit_size"] : ["deficiency.value"];
  const wanted = new Set([...usual, ...filtersOf(query).map(([key]) => key), query.get("sort") ?? ""]);
  const fields = [...wanted].filter((key) => fieldsOf(order).includes(key));
  const origin = describer((name) => parameters.includes(name));
  const onPage = chosen.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const results = await (asTable ? table : gallery)(onPage, fields, origin);
  if (view === String(query)) byId("results").replaceChildren(results);
}

/** @param {string} changed The part of the view that has changed. All that follows from the construction is redone. */
function render(changed) {
  if (order && changed === "construction") parameters = showParameters(classes, query.get("construction"));
  showControls();
  if (!order) return;
  if (changed !== "page" && changed !== "view") showChoice();
  showPage().catch(report);
}

filters.addEventListener("input", ({ target }) => {
  const { name, value } = /** @type {HTMLInputElement} */ (target);
  change(name, value);
});
for (const form of [filters, formById("pager")]) form.addEventListener("submit", (event) => event.preventDefault());
moreFilters?.addEventListener("submit", (event) => {
  event.preventDefault();
  change(control(moreFilters, "field").value, control(moreFilters, "value").value);
});
ranking?.addEventListener("click", () => {
  const sort = isRanked() ? "" : ranking.value;
  query.delete("direction");
  change("sort", sort);
});
onButton(byId("pager"), (page) => {
  change("page", page);
  byId("count").scrollIntoView({ block: "nearest" });
});
pageBox.addEventListener("change", () => change("page", pageBox.value));
byId("random").addEventListener("click", () => {
  location.href = classAddress(chosen[Math.floor(Math.random() * chosen.length)]);
});

// Keep what was entered while this script was on its way.
for (const [key, value] of new FormData(filters)) {
  if (value && value !== query.get(key)) change(key, String(value));
}
showControls();
try {
  order = await dataFile(`orders/${n}.json`);
  classes = classesOf(order);
  render("construction");
  if (ranking) ranking.disabled = false;
} catch (error) {
  report(error);
}

// The explorer: keeps the controls, the address and the results in step.
import { showQuery } from "../addresses.js";
import { dataFile } from "../data.js";
import { exportClasses } from "../explorer/export.js";
import { nameOf } from "../explorer/names.js";
import { fieldsOf, filtersOf, listCommand, select } from "../explorer/query.js";
import { gallery, table } from "../explorer/views.js";
import { byId, control, counted, element, formById, messageOf, onButton } from "../ui/dom.js";

const PAGE_SIZE = 24;
const query = new URLSearchParams(location.search);
const controls = [...formById("filters").querySelectorAll("input"), ...formById("filters").querySelectorAll("select")];
const moreFilters = document.forms.namedItem("more-filters");
const ranking = /** @type {HTMLButtonElement | null} */ (document.getElementById("ranking"));
const titles = JSON.parse(byId("explorer").dataset.titles ?? "{}");
/** @type {OrderFile} Undefined until it has loaded. */
let order;
/** @type {ClassEntry[]} */
let chosen = [];

/**
 * Set one part of the view, or clear it with an empty value.
 * @param {string} key
 * @param {string} value
 */
function change(key, value) {
  if (value) query.set(key, value);
  else query.delete(key);
  if (key !== "page") query.delete("page");
  showQuery(query);
  render();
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
    control(formById("more-filters"), "field").focus();
  });
  return button;
}

/** Tell whether the view is the one that the ranking button gives. */
const isRanked = () => query.get("sort") === ranking?.value && query.get("direction") !== "falling";

function render() {
  for (const each of controls) each.value = query.get(each.name) ?? "";
  const withoutControl = filtersOf(query).filter(([key]) => !controls.some(({ name }) => name === key));
  if (moreFilters) byId("active-filters").replaceChildren(...withoutControl.map(filterButton));
  ranking?.setAttribute("aria-pressed", String(isRanked()));
  byId("list-command").textContent = listCommand(Number(byId("explorer").dataset.order), query);
  if (!order) return;
  chosen = select(order.classes, query);
  const pages = Math.max(1, Math.ceil(chosen.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, parseInt(query.get("page") ?? "", 10) || 1));
  const asTable = query.get("view") === "table";
  const usual = asTable ? ["deficiency.value", "symmetry.orbit_size"] : ["deficiency.value"];
  const wanted = new Set([...usual, ...filtersOf(query).map(([key]) => key), query.get("sort") ?? ""]);
  const fields = [...wanted].filter((key) => fieldsOf(order.classes[0]).includes(key));
  byId("results").replaceChildren(
    (asTable ? table : gallery)(chosen.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), fields, titles),
  );
  const filtered = chosen.length < order.classes.length ? ` of ${order.classes.length.toLocaleString("en")}` : "";
  byId("count").textContent = counted(chosen.length, "class", "classes") + filtered;

  const [previous, next] = byId("pager").querySelectorAll("button");
  Object.assign(previous, { disabled: page === 1, value: page - 1 });
  Object.assign(next, { disabled: page === pages, value: page + 1 });
  byId("pager").querySelector("span")?.replaceChildren(`Page ${page} of ${pages}`);
  byId("pager").hidden = pages === 1;
}

for (const each of controls) each.addEventListener("input", () => change(each.name, each.value));
byId("filters").addEventListener("submit", (event) => event.preventDefault());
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
onButton(byId("export"), (format) => exportClasses(format, chosen, order));

// Keep what was entered while this script was on its way.
for (const [key, value] of new FormData(formById("filters"))) {
  if (value && value !== query.get(key)) change(key, String(value));
}
render();
try {
  order = await dataFile(`orders/${byId("explorer").dataset.order}.json`);
  render();
  for (const button of byId("export").querySelectorAll("button")) button.disabled = false;
  if (ranking) ranking.disabled = false;
} catch (error) {
  byId("count").textContent = messageOf(error);
}

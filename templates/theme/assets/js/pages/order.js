// The explorer: keeps the controls, the address and the results in step.
import { showQuery } from "../addresses.js";
import { dataFile } from "../data.js";
import { exportClasses } from "../explorer/export.js";
import { fieldsOf, filtersOf, select } from "../explorer/query.js";
import { gallery, table } from "../explorer/views.js";
import { byId, counted, element } from "../ui/dom.js";

const PAGE_SIZE = 24;
const query = new URLSearchParams(location.search);
const controls = byId("filters").elements;
const titles = JSON.parse(byId("explorer").dataset.titles);
let order = null;
let chosen = [];

function change(key, value) {
  if (value) query.set(key, value);
  else query.delete(key);
  if (key !== "page") query.delete("page");
  showQuery(query);
  render();
}

function filterButton([key, text]) {
  const button = element("button", { type: "button", "aria-label": `Remove the filter ${key} = ${text}` }, `${key} = ${text} ×`);
  button.addEventListener("click", () => {
    change(key, "");
    byId("more-filters").elements.field.focus();
  });
  return button;
}

function render() {
  for (const control of controls) control.value = query.get(control.name) ?? "";
  byId("active-filters")?.replaceChildren(...filtersOf(query).filter(([key]) => !controls.namedItem(key)).map(filterButton));
  if (!order) return;
  chosen = select(order.classes, query);
  const pages = Math.max(1, Math.ceil(chosen.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, parseInt(query.get("page"), 10) || 1));
  const asTable = query.get("view") === "table";
  const usual = asTable ? ["deficiency.value", "symmetry.orbit_size"] : ["deficiency.value"];
  const wanted = new Set([...usual, ...filtersOf(query).map(([key]) => key), query.get("sort")]);
  const fields = [...wanted].filter((key) => fieldsOf(order.classes[0]).includes(key));
  byId("results").replaceChildren((asTable ? table : gallery)(chosen.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), fields, titles));
  const filtered = chosen.length < order.classes.length ? ` of ${order.classes.length.toLocaleString("en")}` : "";
  byId("count").textContent = counted(chosen.length, "class", "classes") + filtered;

  const [previous, next] = byId("pager").querySelectorAll("button");
  Object.assign(previous, { disabled: page === 1, value: page - 1 });
  Object.assign(next, { disabled: page === pages, value: page + 1 });
  byId("pager").querySelector("span").textContent = `Page ${page} of ${pages}`;
  byId("pager").hidden = pages === 1;
}

byId("filters").addEventListener("input", ({ target }) => change(target.name, target.value));
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("more-filters")?.addEventListener("submit", (event) => {
  event.preventDefault();
  change(event.target.elements.field.value, event.target.elements.value.value);
});
byId("pager").addEventListener("click", ({ target }) => {
  if (!target.value) return;
  change("page", target.value);
  byId("count").scrollIntoView({ block: "nearest" });
});
byId("export").addEventListener("click", ({ target }) => target.value && exportClasses(target.value, chosen, order));

// Keep what was entered while this script was on its way.
for (const [key, value] of new FormData(byId("filters"))) if (value && value !== query.get(key)) change(key, value);
render();
try {
  order = await dataFile(`orders/${byId("explorer").dataset.order}.json`);
  render();
  for (const button of byId("export").querySelectorAll("button")) button.disabled = false;
} catch (error) {
  byId("count").textContent = error.message;
}

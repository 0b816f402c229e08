// An analysis's page: a chosen field across the orders, and the classes that hold its records.
import { address, showQuery } from "../addresses.js";
import { dataFile } from "../data.js";
import { acrossOrders } from "../results/across-orders.js";
import { capitalised, describer, figure, histogramFragment, holderLinks, valueIn } from "../results/wording.js";
import { answering } from "../ui/answering.js";
import { chartIn, seen } from "../ui/charts.js";
import { byId, control, element, formById, link } from "../ui/dom.js";

/** @typedef {import("../results/wording.js").Field} Field */

const STATISTICS = { mean: "mean", max: "greatest", min: "least" };
const SOURCES = { measured: "in this build", stored: "stored", examples: "examples only" };

/** @type {{ name: string, titles: Record<string, string>, partial: number[] }} */
const page = JSON.parse(byId("analysis-results").dataset.about ?? "");
const form = formById("result-choice");
const menus = [...form.querySelectorAll("select")];
const showChart = chartIn(byId("across-orders"));

/** @param {ResultRow} row */
const isPartial = (row) => page.partial.includes(row.order);

/**
 * @param {Field} field
 * @param {ResultRow} row
 */
function tableRow(field, row) {
  const histogram = address(`orders/${row.order}/${histogramFragment(field.key)}`);
  return element(
    "tr",
    {},
    element("th", {}, link(histogram, String(row.order))),
    element("td", {}, valueIn(field, row.min)),
    element("td", { class: "words" }, holderLinks(row.min_at.slice(0, 1))),
    element("td", {}, figure(row.mean)),
    element("td", {}, valueIn(field, row.max)),
    element("td", { class: "words" }, holderLinks(row.max_at.slice(0, 1))),
    element("td", {}, figure(row.measured), isPartial(row) && " held"),
    element("td", { class: "words quiet" }, SOURCES[row.source]),
  );
}

const show = answering(byId("result-problem"), async ({ wait }) => {
  /** @type {[AnalysisFile, PluginsFile]} */
  const [results, plugins] = await wait(
    Promise.all([dataFile(`analyses/${page.name}.json`), dataFile("plugins.json")]),
  );
  const name = control(form, "field").value;
  const statistic = /** @type {keyof typeof STATISTICS} */ (control(form, "statistic").value);
  const [field, rows] = [describer(plugins)(page.name, name), results.fields[name]];

  const isShare = field.kind === "yes-no" && statistic === "mean";
  const axis = isShare
    ? `${capitalised(field.name)}: share of yes`
    : `${capitalised(STATISTICS[statistic])} ${field.name}`;
  const caption = `The ${STATISTICS[statistic]} ${field.key} of each order${field.kind === "yes-no" ? ", with yes as 1 and no as 0" : ""}.`;
  const logarithmic = control(form, "scale").value === "log";

  /** @param {ResultRow} row */
  const isHollow = (row) => row.source === "examples" || isPartial(row);
  const notes = [
    rows.some(isHollow) ? "A hollow mark is of examples only, or of the classes held at a partial order." : "",
    logarithmic && rows.some((row) => Number(row[statistic]) <= 0) ? "This scale shows only values above 0." : "",
  ];
  byId("field-meaning").textContent = field.meaning && `${capitalised(field.meaning)}.`;
  byId("across-orders-caption").textContent = [caption, ...notes].join(" ");
  byId("rows").replaceChildren(...rows.map((row) => tableRow(field, row)));
  showChart(acrossOrders(rows, { statistic, axis, logarithmic, titles: page.titles, isHollow }), caption);
});

const query = new URLSearchParams(location.search);
for (const menu of menus) {
  menu.selectedIndex = Math.max(
    0,
    [...menu.options].findIndex((option) => option.value === query.get(menu.name)),
  );
}
form.addEventListener("change", () => {
  showQuery(Object.fromEntries(menus.map((menu) => [menu.name, menu.value])));
  show();
});
// The file is large, so like Plotly it waits until the chart is well in view.
seen(byId("result"), { rootMargin: "0px 0px -25% 0px" }).then(() => show());

// The part of an order's page that shows a chosen field: its histogram, and the classes that hold its records.
import { countsByGroup } from "../classes/groups.js";
import { commandLine } from "../commands.js";
import { dataFile } from "../data.js";
import { answering } from "../ui/answering.js";
import { chartIn } from "../ui/charts.js";
import { byId, control, counted, element, formById } from "../ui/dom.js";
import { histogram, seriesOf } from "./histogram.js";
import { capitalised, describer, figure, histogramFragment, holderLinks, valueIn } from "./wording.js";

/** @typedef {import("./histogram.js").Histogram} Histogram */
/** @typedef {import("./wording.js").Field & { analysisName: string, part: string, summary: AnalysisSummary }} Measure */

/** The page opens on the first of these that differs between the classes. */
const FIRST_SHOWN = ["deficiency.value", "cross-correlation.peak_transpose"];

/** @type {{ order: number, titles: Record<string, string>, highlighted: string[] }} */
const page = JSON.parse(byId("measures").dataset.about ?? "");
const linked = location.hash; // The explorer is about to rewrite the address.
const form = formById("measure-choice");
const [fieldMenu, seriesMenu] = [control(form, "measure"), control(form, "series")];
const showChart = chartIn(byId("histogram"));

/**
 * @param {OrderResults} order
 * @param {Measure} measure
 * @returns {Histogram}
 */
function histogramOf(order, measure) {
  const { key, name, kind, analysisName, part, summary } = measure;
  // Among sporadic classes the highlighted constructions are enough. With none, all are told apart, the rarest first.
  const rarestFirst = Object.keys(order.constructions).sort((a, b) => order.constructions[a] - order.constructions[b]);
  const marked = [...page.highlighted, ...(order.groups.every((each) => each.constructions.length) ? rarestFirst : [])];
  const outliers = order.classes.filter(
    ({ label }) => key === FIRST_SHOWN[0] && order.outliers?.labels.includes(label),
  );
  const groups = countsByGroup(order, analysisName, part); // Only a field of whole numbers has them.
  return {
    axis: capitalised(name),
    groups: groups ?? [{ constructions: [], counts: summary.fields[part].counts ?? [] }],
    marked: marked.map((construction) => [construction, page.titles[construction]]),
    pointed: page.highlighted,
    outliers: outliers.map((entry) => Number(entry.analyses[analysisName][part])),
    bin: summary.fields[part].bin,
    yesNo: kind === "yes-no",
  };
}

/**
 * Return the rows of the table of records.
 * @param {OrderResults} order
 * @param {Measure} measure
 */
function recordRows(order, measure) {
  const { analysisName, part, summary } = measure;
  const { min, max, mean, min_at, max_at, counts, bin } = summary.fields[part];
  const classes = new Map(order.distributions[analysisName]?.[part] ?? (bin ? [] : counts));

  /**
   * @param {string} title
   * @param {string} value
   * @param {number | undefined} count
   * @param {string[]} labels
   */
  const row = (title, value, count, labels) =>
    element(
      "tr",
      {},
      element("th", { class: "words" }, title),
      element("td", {}, value),
      element("td", {}, count ? figure(count) : ""),
      element(
        "td",
        { class: "words" },
        holderLinks(labels),
        labels.length > 0 && Number(count) > labels.length && ", …",
      ),
    );
  if (min === max) return [row("Only value", valueIn(measure, min), classes.get(min), [])];
  return [
    row("Least", valueIn(measure, min), classes.get(min), min_at),
    ...(measure.kind === "yes-no" ? [] : [row("Mean", figure(mean), undefined, [])]),
    row("Greatest", valueIn(measure, max), classes.get(max), max_at),
  ];
}

/**
 * Say which classes a summary covers, and when they were measured.
 * @param {OrderFile} order
 * @param {AnalysisSummary} summary
 */
function coverage(order, { source, measured }) {
  if (source === "examples")
    return `Only ${counted(measured, "example")} of ${figure(order.class_count)} classes measured.`;
  const held = order.completeness === "partial" ? ` of ${figure(order.published_class_count)}` : "";
  const when = source === "stored" ? "from the stored summary" : "measured in this build";
  return `${counted(measured, "class", "classes")}${held}, ${when}.`;
}

/**
 * @param {OrderResults} order
 * @param {Measure} measure
 */
function show(order, measure) {
  const about = histogramOf(order, measure);
  const names = seriesOf(about).map(({ name }) => name);
  const only = names.length > 1 && names.includes(seriesMenu.value) ? seriesMenu.value : "";
  seriesMenu.replaceChildren(new Option("all", ""), ...(names.length > 1 ? names : []).map((name) => new Option(name)));
  Object.assign(seriesMenu, { value: only, disabled: names.length < 2 });

  const caption = `The classes held at order ${order.order}${only && ` (${only})`}, by ${measure.key}.`;
  byId("histogram").hidden = !names.length;
  byId("histogram-caption").textContent = caption;
  if (names.length) showChart(histogram({ ...about, only }), caption);
  const meaning = measure.meaning && `${capitalised(measure.meaning)}. `;
  byId("measure-meaning").textContent = meaning + coverage(order, measure.summary);
  byId("records").replaceChildren(...recordRows(order, measure));
  byId("records-command").textContent = commandLine([
    "costas",
    "list",
    `${order.order}`,
    "--sort",
    measure.key,
    "--limit",
    "3",
  ]);
}

/** @param {import("../ui/answering.js").Question} question */
async function start({ wait }) {
  /** @type {[OrderResults, PluginsFile]} */
  const [order, plugins] = await wait(Promise.all([dataFile(`orders/${page.order}.json`), dataFile("plugins.json")]));
  const describe = describer(plugins);
  const byAnalysis = Object.entries(order.summaries).map(([analysisName, summary]) =>
    Object.keys(summary.fields).map((part) => ({ ...describe(analysisName, part), analysisName, part, summary })),
  );
  const menus = byAnalysis
    .filter((own) => own.length)
    .map((own) =>
      element(
        "optgroup",
        { label: own[0].analysis },
        own.map(({ name, key }) => new Option(name, key)),
      ),
    );
  fieldMenu.replaceChildren(...menus);
  const measures = byAnalysis.flat();
  const usual = FIRST_SHOWN.flatMap((first) => measures.filter(({ key }) => key === first));
  const wanted = measures.find(({ key }) => histogramFragment(key) === linked);
  const varying = usual.find(({ summary, part }) => summary.fields[part].min_at.length);
  fieldMenu.value = (wanted ?? varying ?? usual[0] ?? measures[0]).key;

  const showChosen = () => show(order, measures.find(({ key }) => key === fieldMenu.value) ?? measures[0]);
  form.addEventListener("change", showChosen);
  showChosen();
  if (wanted) byId("measures").scrollIntoView();
}

answering(byId("measure-problem"), start)();

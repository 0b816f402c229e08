// The histogram of one field over the classes of an order, stacked by construction.
import { COLOURS, GREY, literal } from "./series.js";

/**
 * @typedef {object} Histogram
 * @property {string} axis What the field is called.
 * @property {{ constructions: string[], counts: ValueCounts }[]} groups
 * @property {[name: string, title: string][]} marked The constructions to tell apart. The first that gives a class
 *   takes it.
 * @property {string[]} pointed Those of them that get a pointer where the bars are thin.
 * @property {number[]} [outliers] The values of some classes that no construction gives.
 * @property {string} [only] The name of the one series to draw.
 * @property {number} [bin] The width of the bins that the values begin, if they are not exact.
 * @property {boolean} [yesNo]
 */

/** @typedef {{ name: string, colour: string, pointed: boolean, counts: Map<number, number> }} Series */

const MOST_BARS = 160;

/**
 * @param {Map<number, number>} counts
 * @param {number} value
 * @param {number} count
 */
function add(counts, value, count) {
  const sum = (counts.get(value) ?? 0) + count;
  if (sum) counts.set(value, sum);
  else counts.delete(value);
}

/**
 * Return the series that have classes. No class is in two.
 * @param {Histogram} histogram
 * @returns {Series[]}
 */
export function seriesOf({ groups, marked, pointed, outliers = [] }) {
  const rest = { name: "Other classes", colour: GREY, pointed: false, counts: new Map() };
  const far = { name: "Outliers", colour: COLOURS[4], pointed: true, counts: new Map() };
  const colours = COLOURS.filter((colour) => !(outliers.length && colour === far.colour));
  const titles = new Map(marked);
  const keys = [...titles.keys()];

  /** @param {string[]} constructions */
  const taker = (constructions) => keys.find((key) => constructions.includes(key));
  const used = keys.filter((key) => pointed.includes(key) || groups.some((each) => taker(each.constructions) === key));
  const named = used.map((key, k) => ({
    name: titles.get(key) ?? key,
    colour: colours[k % colours.length],
    pointed: pointed.includes(key),
    counts: new Map(),
  }));
  for (const { constructions, counts } of groups) {
    const series = named[used.indexOf(taker(constructions) ?? "")] ?? rest;
    for (const [value, count] of counts) add(series.counts, value, count);
  }
  for (const value of outliers) {
    add(rest.counts, value, -1);
    add(far.counts, value, 1);
  }
  const series = [rest, ...named, far].filter(({ counts }) => counts.size);
  if (series.length === 1) rest.name = "All classes";
  return series;
}

/**
 * Return the width of a bar: the step itself if that gives few enough, or else a round number.
 * @param {number} span
 * @param {number} step How far apart the values are, or 0 if they may be anywhere.
 */
function barWidth(span, step) {
  if (!span || (step && span / step < MOST_BARS)) return step || 1;
  const least = span / MOST_BARS;
  const decade = 10 ** Math.floor(Math.log10(least));
  return Number((decade * ([1, 2, 5].find((multiple) => multiple * decade > least) ?? 10)).toPrecision(1));
}

/**
 * Return a label over the tallest bar of each series that gets one.
 * @param {Series[]} series
 * @param {Map<number, number>} totals
 */
function pointers(series, totals) {
  const first = Math.min(...totals.keys());
  const peaks = series
    .filter((each) => each.pointed)
    .map((each) => ({ ...each, x: [...each.counts].reduce((best, bar) => (bar[1] > best[1] ? bar : best))[0] }))
    .sort((one, other) => one.x - other.x);
  return peaks.map(({ name, colour, x }, k) => ({
    x,
    y: totals.get(x),
    text: literal(name),
    ax: 0,
    ay: x === first && k + 1 < peaks.length ? -120 : -26, // Clear of the next label on a phone.
    xanchor: x === first ? "left" : "center",
    arrowcolor: colour,
    arrowwidth: 1.5,
    arrowhead: 0,
    standoff: 2,
  }));
}

/**
 * @param {Histogram} about
 * @returns {Chart}
 */
export function histogram(about) {
  const { axis, only, bin, yesNo = false } = about;
  const chosen = seriesOf(about).filter(({ name }) => !only || name === only);
  const values = chosen.flatMap(({ counts }) => [...counts.keys()]).sort((a, b) => a - b);
  const whole = !bin && values.every(Number.isInteger);
  const width = barWidth(values[values.length - 1] - values[0], bin ?? Number(whole));
  const binned = values.length > 1 && !(whole && width === 1);

  /** @param {number} value */
  const middle = (value) => (binned ? (Math.floor(value / width + 1e-6) + 0.5) * width : value);
  const totals = new Map();
  const series = chosen.map((each) => {
    const counts = new Map();
    for (const [value, count] of each.counts) for (const sums of [counts, totals]) add(sums, middle(value), count);
    return { ...each, counts };
  });

  /** @param {number} x */
  const short = (x) => Number(x.toPrecision(12));

  /** @param {number} x */
  const inWords = (x) => (binned ? `From ${short(x - width / 2)} to under ${short(x + width / 2)}` : String(x));
  const [least, most] = yesNo ? [0, 1] : [Math.min(...totals.keys()), Math.max(...totals.keys())];
  const margin = width + (most - least) / 12;
  const thin = margin >= 2 * width;
  const ticks = yesNo
    ? { tickvals: [0, 1], ticktext: ["no", "yes"] }
    : whole && { tickformat: ",d", dtick: thin || binned ? undefined : 1 };
  return {
    data: series.map(({ name, colour, counts }) => ({
      type: "bar",
      name: literal(name),
      x: [...counts.keys()],
      y: [...counts.values()],
      customdata: [...counts.keys()].map((x) => (yesNo ? ["no", "yes"][x] : inWords(x))),
      hovertemplate: "%{customdata}: %{y:,}",
      width: 0.85 * width,
      marker: { color: colour },
    })),
    layout: {
      xaxis: {
        title: { text: literal(binned ? `${axis}, in bins of ${width}` : axis) },
        range: [least - margin, most + margin],
        ...ticks,
      },
      yaxis: { title: { text: "Classes" }, dtick: Math.max(...totals.values()) < 6 ? 1 : undefined },
      barmode: "stack",
      annotations: thin && series.length > 1 ? pointers(series, totals) : [],
    },
  };
}

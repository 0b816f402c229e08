// The chart of one field across the orders, with a series for each construction.
import { COLOURS, GREY, literal, SHAPES } from "./series.js";

const SHOWN_AT_FIRST = 4;

/**
 * @param {ResultRow[]} rows
 * @param {object} view
 * @param {"min" | "mean" | "max"} view.statistic
 * @param {string} view.axis
 * @param {boolean} view.logarithmic
 * @param {Record<string, string>} view.titles Of the constructions.
 * @param {(row: ResultRow) => boolean} view.isHollow
 * @returns {Chart}
 */
export function acrossOrders(rows, { statistic, axis, logarithmic, titles, isHollow }) {
  /**
   * @param {string} title
   * @param {(row: ResultRow) => Spread | undefined} spreadIn
   * @param {{ color: string, symbol: string, size: number }} marker
   */
  function trace(title, spreadIn, marker) {
    const own = rows.filter((row) => typeof spreadIn(row)?.[statistic] === "number");
    return {
      type: "scatter",
      mode: "markers",
      name: literal(title),
      x: own.map((row) => row.order),
      y: own.map((row) => spreadIn(row)?.[statistic]),
      hovertemplate: "Order %{x}: %{y}",
      marker: { ...marker, symbol: own.map((row) => marker.symbol + (isHollow(row) ? "-open" : "")) },
    };
  }

  const size = rows.length > 150 ? 5 : 8;
  const classes = new Map();
  for (const [name, { measured }] of rows.flatMap((row) => Object.entries(row.constructions))) {
    classes.set(name, (classes.get(name) ?? 0) + measured);
  }
  const largestFirst = [...classes.keys()].sort((a, b) => classes.get(b) - classes.get(a));
  const constructions = largestFirst.map((name, rank) => {
    const marker = { color: COLOURS[rank % COLOURS.length], symbol: SHAPES[rank % SHAPES.length], size };
    const visible = rank < SHOWN_AT_FIRST;
    return { ...trace(titles[name] ?? "No construction", (row) => row.constructions[name], marker), visible };
  });
  const scale = { type: logarithmic ? "log" : "linear", minorloglabels: "complete" };
  return {
    data: [trace("All classes", (row) => row, { color: GREY, symbol: "circle", size: size - 1 }), ...constructions],
    layout: {
      xaxis: { title: { text: "Order" }, ...scale },
      yaxis: { title: { text: literal(axis) }, ...scale },
      legend: { itemsizing: "constant" },
    },
  };
}

// Charts, which Plotly draws. It is large, so it loads only when a chart comes into view.
import { address } from "../addresses.js";
import { histogram } from "../results/histogram.js";
import { plain } from "../results/series.js";
import { answering } from "./answering.js";
import { element, loadScript } from "./dom.js";
import { svgButton } from "./svg-file.js";
import { onThemeChange, themeValue } from "./theme.js";

/** A saved chart is for print, whatever the theme of the page. */
const ON_PAPER = { ink: "#000", quiet: "#555", faint: "#e4e4e4", paper: "#fff" };
const SAVED_SIZE = { width: 800, height: 480 };

/**
 * Return a chart's layout in the site's style.
 * @param {Chart["layout"]} layout
 * @param {typeof ON_PAPER} colours
 */
function styled(layout, { ink, quiet, faint, paper }) {
  const axis = {
    gridcolor: faint,
    linecolor: quiet,
    showline: true,
    zeroline: false,
    automargin: true,
    fixedrange: true,
  };
  return {
    ...layout,
    xaxis: { ...axis, showgrid: false, ticks: "outside", tickcolor: quiet, ...layout.xaxis },
    yaxis: { ...axis, ...layout.yaxis },
    font: { family: themeValue("serif"), color: ink, size: 15 },
    legend: {
      orientation: "h",
      x: 0,
      y: 1.03,
      yanchor: "bottom",
      traceorder: "normal",
      font: { size: 13 },
      ...layout.legend,
    },
    showlegend: true,
    margin: { t: 30, r: 10, b: 50, l: 55 },
    paper_bgcolor: paper,
    plot_bgcolor: paper,
  };
}

/**
 * @param {Plot} plot
 * @param {Chart} chart
 */
function draw(plot, { data, layout }) {
  const colours = { ink: themeValue("ink"), quiet: themeValue("quiet"), faint: themeValue("faint") };
  const config = { responsive: true, displayModeBar: false, showSendToCloud: false };
  return window.Plotly.react(plot, data, styled(layout, { ...colours, paper: "rgba(0,0,0,0)" }), config);
}

/**
 * Return a chart as an SVG file, with the series that are switched on.
 * @param {Chart} chart
 */
async function asSvg({ data, layout }) {
  const figure = { data: data.filter(isShown), layout: styled(layout, ON_PAPER) };
  const url = await window.Plotly.toImage(figure, { format: "svg", ...SAVED_SIZE });
  return decodeURIComponent(url.slice(url.indexOf(",") + 1));
}

/** @param {Trace} trace */
const isShown = (trace) => (trace.visible ?? true) === true;

/**
 * Plotly's legend needs a pointer, so a chart with hidden series gets buttons for them all.
 * @param {Plot} plot
 */
function switches(plot) {
  plot.removeAllListeners("plotly_afterplot");
  if (plot.data.every(isShown)) return [];
  const buttons = plot.data.map((trace, index) => {
    const button = element("button", { "aria-pressed": isShown(trace) }, plain(trace.name));
    button.addEventListener("click", () =>
      window.Plotly.restyle(plot, { visible: !isShown(plot.data[index]) || "legendonly" }, [index]),
    );
    return button;
  });
  plot.on("plotly_afterplot", () => {
    for (const [index, button] of buttons.entries()) button.ariaPressed = String(isShown(plot.data[index]));
  });
  return [
    element("details", {}, element("summary", {}, "Choose the series"), element("div", { class: "bar" }, buttons)),
  ];
}

/**
 * Return a promise that is kept when an element has come into view.
 * @param {Element} node
 * @param {IntersectionObserverInit} [options]
 */
export const seen = (node, options) =>
  new Promise((done) => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) done(observer.disconnect());
    }, options);
    observer.observe(node);
  });

/**
 * Return the function that shows a chart in the `.plot` of a figure, in place of the last one.
 * @param {Element} figure
 * @returns {(chart: Chart, caption?: string) => Promise<void>}
 */
export function chartIn(figure) {
  const plot = /** @type {Plot} */ (figure.querySelector(".plot"));
  const [problem, saving, choosing] = [
    element("p", { class: "alert", role: "alert" }),
    element("span"),
    element("div"),
  ];
  plot.before(problem);
  figure.querySelector("figcaption")?.append(" ", saving);
  figure.after(choosing);
  const inView = seen(plot);

  /** @type {Chart | null} */
  let drawn = null;
  onThemeChange(() => drawn && draw(plot, { ...drawn, data: plot.data }));
  return answering(problem, async ({ wait }, chart, caption = plot.ariaLabel ?? "") => {
    plot.ariaLabel = caption;
    await wait(inView);
    await wait(loadScript(address("assets/plotly.min.js")));
    drawn = chart;
    await wait(draw(plot, chart));
    saving.replaceChildren(svgButton(caption, () => asSvg({ ...chart, data: plot.data })));
    choosing.replaceChildren(...switches(plot));
  });
}

// Most charts are written in the page: as Plotly takes them, or as the counts of a histogram.
for (const script of document.querySelectorAll("figure > .plot + script")) {
  const chart = JSON.parse(script.textContent);
  chartIn(/** @type {Element} */ (script.parentElement))(chart.histogram ? histogram(chart.histogram) : chart);
}

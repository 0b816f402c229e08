// Plotly is large, so it loads only when a chart comes into view.
import { address } from "../addresses.js";
import { element, loadScript } from "./dom.js";
import { onThemeChange, themeValue } from "./theme.js";

/** @param {Plot} plot */
async function draw(plot) {
  await loadScript(address("assets/plotly.min.js"));
  const { data, layout } = JSON.parse(plot.nextElementSibling?.textContent ?? "{}");
  const axis = {
    gridcolor: themeValue("faint"),
    linecolor: themeValue("quiet"),
    showline: true,
    zeroline: false,
    automargin: true,
    fixedrange: true,
  };
  const styled = {
    ...layout,
    xaxis: { ...axis, showgrid: false, ticks: "outside", tickcolor: themeValue("quiet"), ...layout.xaxis },
    yaxis: { ...axis, ...layout.yaxis },
    font: { family: themeValue("serif"), color: themeValue("ink"), size: 15 },
    legend: { orientation: "h", x: 0, y: 1.03, yanchor: "bottom", traceorder: "normal", font: { size: 13 } },
    showlegend: true,
    margin: { t: 30, r: 10, b: 50, l: 55 },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
  };
  await window.Plotly.react(plot, data, styled, { responsive: true, displayModeBar: false, showSendToCloud: false });
}

/**
 * Plotly's legend needs a pointer, so a chart with hidden series gets buttons for them all.
 * @param {Plot} plot
 */
function addSwitches(plot) {
  if (!plot.data.some((trace) => trace.visible === "legendonly")) return;

  /** @param {Plot["data"][number]} trace */
  const shown = (trace) => trace.visible !== "legendonly";
  const buttons = plot.data.map((trace, index) => {
    const button = element("button", { "aria-pressed": shown(trace) }, trace.name);
    button.addEventListener("click", () =>
      window.Plotly.restyle(plot, { visible: !shown(plot.data[index]) || "legendonly" }, [index]),
    );
    return button;
  });
  plot.on("plotly_afterplot", () => {
    for (const [index, button] of buttons.entries()) button.ariaPressed = String(shown(plot.data[index]));
  });
  plot.parentElement?.after(
    element("details", {}, element("summary", {}, "Choose the series"), element("div", { class: "bar" }, buttons)),
  );
}

const observer = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    const plot = /** @type {Plot} */ (target);
    observer.unobserve(plot);
    draw(plot).then(
      () => addSwitches(plot),
      () => plot.replaceChildren("The chart could not be loaded."),
    );
    onThemeChange(() => draw(plot));
  }
});
for (const plot of document.querySelectorAll(".plot")) observer.observe(plot);

// A picture between its axes, as an SVG file. The file is a copy of what is on screen, in the present theme.
import { shape } from "./dom.js";
import { themeValue } from "./theme.js";

const PAINT =
  "fill stroke stroke-width stroke-linecap stroke-linejoin stroke-dasharray vector-effect opacity visibility";
const [MARGIN, TICK] = [12, 4];

/**
 * Return a copy of a drawing that needs no style sheet.
 * @param {Element} layer
 */
function selfContained(layer) {
  if (layer instanceof HTMLCanvasElement) {
    const style = `image-rendering: ${getComputedStyle(layer).imageRendering}`;
    return shape("image", { href: layer.toDataURL(), preserveAspectRatio: "none", style });
  }
  const copy = /** @type {Element} */ (layer.cloneNode(true));
  const copies = [...copy.querySelectorAll("*")];
  for (const [k, original] of [...layer.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(original);
    copies[k].setAttribute(
      "style",
      PAINT.replace(/\S+/g, (name) => `${name}: ${style.getPropertyValue(name)};`),
    );
  }
  return copy;
}

/**
 * Return the words of a title or a mark where they stand.
 * @param {Element} node
 */
function textOf(node) {
  const words = new Range();
  words.selectNodeContents(node);
  const { left, top, width, height } = words.getBoundingClientRect();
  const turn = node.matches(".title.down") ? "rotate(-90)" : "";
  const place = `translate(${left + width / 2} ${top + height / 2}) ${turn}`;
  return shape(
    "text",
    { transform: place, dy: "0.35em", "font-size": getComputedStyle(node).fontSize },
    node.textContent,
  );
}

/**
 * @param {Element} axes What `withAxes` returned.
 */
export function axesAsSvg(axes) {
  const [whole, area] = [axes, axes.querySelector(".area") ?? axes].map((node) => node.getBoundingClientRect());
  const frame = { x: area.x, y: area.y, width: area.width, height: area.height };
  const layers = [...axes.querySelectorAll(".area > :is(svg, canvas)")].map(selfContained);
  for (const layer of layers) for (const [name, value] of Object.entries(frame)) layer.setAttribute(name, `${value}`);
  const ticks = [...axes.querySelectorAll(".marks span")].map((mark) => {
    const { left, top, width, height } = mark.getBoundingClientRect();
    return mark.closest(".down")
      ? `M${area.left} ${top + height / 2}h${-TICK}`
      : `M${left + width / 2} ${area.bottom}v${TICK}`;
  });
  const page = {
    x: whole.x - MARGIN,
    y: whole.y - MARGIN,
    width: whole.width + 2 * MARGIN,
    height: whole.height + 2 * MARGIN,
  };
  const type = { fill: themeValue("ink"), "font-family": themeValue("serif"), "text-anchor": "middle" };
  const file = shape(
    "svg",
    { viewBox: Object.values(page).join(" "), width: page.width, height: page.height },
    shape("rect", { ...page, fill: themeValue("sheet") }),
    layers,
    shape(
      "g",
      { fill: "none", stroke: themeValue("quiet") },
      shape("rect", frame),
      shape("path", { d: ticks.join("") }),
    ),
    shape("g", type, [...axes.querySelectorAll(".title, .marks span")].map(textOf)),
  );
  return new XMLSerializer().serializeToString(file);
}

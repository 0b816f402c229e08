// The pictures of a signal: its tones, its ambiguity surface and the surface's cuts.
import { range } from "../math/permutation.js";
import { signed, withAxes } from "../ui/axes.js";
import { element, shape } from "../ui/dom.js";
import { rulesPath } from "../ui/grid.js";
import { heatmap } from "../ui/heatmap.js";
import { blend } from "../ui/theme.js";

const DELAY = "Delay τ, in hops";
const DOPPLER = "Doppler shift ν, in 1/T";
const SHADES = 128;
const HEADROOM_DB = 3;

/**
 * Return the lowest level that is drawn: a round number, well below the level of one coinciding dot.
 * @param {number} n
 */
const floorOf = (n) => -10 * Math.min(5, Math.ceil(2 * Math.log10(n) + 0.6));

/** @param {number} magnitude */
const decibels = (magnitude) => 20 * Math.log10(magnitude);

/**
 * @param {number} reach
 * @param {string} title
 */
const bothWays = (reach, title) => ({ from: -reach, to: reach, title });

/**
 * Draw the tones against time. The picture holds a `.sounding` band, with which a hop can be marked.
 * @param {Permutation} f
 */
export function tonesPicture(f) {
  const n = f.length;
  const [thickness, length] = [Math.max(0.36, n / 150), Math.max(1, n / 150)];
  const bars = f.map((row, hop) => `M${hop + 1 - length / 2} ${n + 1 - row}h${length}`).join("");
  const jumps = n > 64 ? "" : f.map((row, hop) => `${hop ? "V" : "M.5 "}${n + 1 - row}h1`).join("");
  const picture = shape(
    "svg",
    { class: "grid", viewBox: `.5 .5 ${n} ${n}`, role: "img", "aria-label": "The tones against time" },
    shape("rect", { class: "sounding", y: 0.5, width: length, height: n, visibility: "hidden" }),
    shape("path", { class: "rules", d: rulesPath(n) }),
    shape("path", { class: "vectors", d: jumps }),
    shape("path", { class: "tones", "stroke-width": thickness, d: bars }),
  );
  const frequency = { from: n / 2, to: -n / 2, title: "Frequency, in 1/T" };
  return withAxes({ from: 0, to: n, title: "Time, in hops", whole: true }, frequency, picture);
}

/**
 * Draw the ambiguity surface in the present theme, and return it with its colour scale.
 * @param {number} n
 * @param {number} reach
 * @param {{ side: number, magnitudes: Float32Array }} surface
 */
export function surfacePicture(n, reach, { side, magnitudes }) {
  const floor = floorOf(n);
  const palette = range(SHADES).map((shade) => {
    const share = shade / (SHADES - 1);
    return share < 0.7 ? blend("sheet", "accent", (share / 0.7) ** 1.6) : blend("accent", "ink", (share - 0.7) / 0.3);
  });
  const cells = new Uint16Array(magnitudes.map((each) => Math.max(0, SHADES * (1 - decibels(each) / floor))));
  const canvas = heatmap({ width: side, height: side, cells }, palette, "The ambiguity surface");
  canvas.style.imageRendering = "auto";
  const gradient = `background: linear-gradient(to right, ${palette.map((colour) => `rgb(${colour})`)})`;
  return {
    picture: withAxes(bothWays(reach, DELAY), bothWays(-reach, DOPPLER), canvas),
    scale: [`${signed(floor)} dB`, element("span", { class: "key ramp", style: gradient }), "0 dB"],
  };
}

/**
 * Draw a cut through the origin, in decibels.
 * @param {number} n
 * @param {"delay" | "doppler"} along
 * @param {number} reach
 * @param {number[]} half |χ| at even steps from 0 to the reach.
 * @param {{ db: number, delay: number } | null} peak A sidelobe to mark.
 */
export function cutPicture(n, along, reach, half, peak = null) {
  const [floor, last] = [Math.min(-40, floorOf(n)), half.length - 1];
  const points = [...half.slice(1).reverse(), ...half].map(
    (magnitude, at) => `${at - last} ${Math.min(1 - floor, -decibels(magnitude)).toFixed(2)}`,
  );
  const rules = range(-floor / 10).map((tens) => `M${-last} ${10 * tens}H${last}`);
  const frame = {
    class: "grid cut",
    viewBox: `${-last} ${-HEADROOM_DB} ${2 * last} ${HEADROOM_DB - floor}`,
    preserveAspectRatio: "none",
    role: "img",
    "aria-label": `The cut at zero ${along === "delay" ? "Doppler shift" : "delay"}`,
  };
  const picture = shape(
    "svg",
    frame,
    shape("path", { class: "rules", d: rules.join("") }),
    shape("path", { class: "beneath", d: `M${-last} ${1 - floor}L${points.join("L")}V${1 - floor}` }),
    shape("path", { class: "curve", d: `M${points.join("L")}` }),
    peak && shape("path", { class: "level", d: `M${-last} ${-peak.db}H${last}` }),
    peak && shape("path", { class: "peak", d: `M${(last * peak.delay) / reach} ${-peak.db}h0` }),
  );
  const level = { from: HEADROOM_DB, to: floor, title: "|χ|, in dB" };
  return withAxes(bothWays(reach, along === "delay" ? DELAY : DOPPLER), level, picture);
}

// The part of an array's page that shows it as a signal.
import { arrayAddress } from "../addresses.js";
import { image } from "../math/permutation.js";
import { cutPicture, surfacePicture, tonesPicture } from "../signal/pictures.js";
import { quantity } from "../signal/samples.js";
import { audible, play } from "../signal/sound.js";
import { answering } from "../ui/answering.js";
import { signed } from "../ui/axes.js";
import { byId, element, link, onButton } from "../ui/dom.js";
import { onThemeChange } from "../ui/theme.js";
import { inBackground } from "./background.js";
import { offerSignal } from "./signal-downloads.js";

/** @type {Record<string, (n: number) => number>} How far each view of the surface reaches from the origin. */
const REACHES = { plane: (n) => n, hop: () => 1, lobe: (n) => Math.min(0.5, 8 / n) };
const FIGURES = ["peak-sidelobe", "peak-delay", "delay-width", "doppler-width", "transposed"];
const PICTURES = ["tones", "ambiguity", "ambiguity-key", "delay-cut", "doppler-cut"];

/** @type {Permutation} */
let f;
/** @type {string | undefined} The view that the reader chose. */
let chosenView;
/** @type {(() => void) | undefined} */
let paintSurface;
/** @type {(() => void) | undefined} */
let stopSound;

/** @param {number} db */
const level = (db) => `${signed(db.toFixed(2))}\u00a0dB`;

/**
 * Return the widest view in which the pixels can still show the lobes, which are 1/n wide.
 * @param {number} n
 */
const bestView = (n) => (n <= 12 ? "plane" : n <= 100 ? "hop" : "lobe");

/** @param {import("../ui/answering.js").Question} question */
async function drawSurface({ wait }) {
  const view = chosenView ?? bestView(f.length);
  const [n, reach] = [f.length, REACHES[view](f.length)];
  for (const button of byId("views").querySelectorAll("button")) button.ariaPressed = String(button.value === view);
  byId("ambiguity").ariaBusy = "true";
  const surface = await wait(inBackground("ambiguitySurface", f, reach));
  paintSurface = () => {
    const { picture, scale } = surfacePicture(n, reach, surface);
    byId("ambiguity").replaceChildren(picture);
    byId("ambiguity-key").replaceChildren(...scale);
  };
  paintSurface();
  byId("ambiguity").ariaBusy = "false";
}

/** @param {import("../ui/answering.js").Question} question */
async function drawFigures({ wait }) {
  const figures = await wait(inBackground("figuresAndCuts", f));
  const { peak, transposedPeak, reach } = figures;
  byId("peak-sidelobe").textContent = peak ? level(peak.db) : "none";
  byId("peak-delay").textContent = peak ? peak.delay.toPrecision(3) : "none";
  byId("delay-width").textContent = figures.delayWidth.toPrecision(3);
  byId("doppler-width").textContent = figures.dopplerWidth.toPrecision(3);
  byId("delay-cut").replaceChildren(cutPicture(f.length, "delay", reach, figures.delayCut, peak));
  byId("doppler-cut").replaceChildren(cutPicture(f.length, "doppler", reach, figures.dopplerCut));
  byId("transposed").replaceChildren(...(peak && transposedPeak ? comparison(peak.db, transposedPeak.db) : []));
}

/**
 * Say whether this orientation is the best of its class. Flips keep the sidelobes, so there is one other to weigh.
 * @param {number} own
 * @param {number} transposed
 */
function comparison(own, transposed) {
  if (level(own) === level(transposed)) return ["All its images have the same peak sidelobe, to 0.01 dB."];
  const other = link(arrayAddress(image(f, "transpose"), "signal"), "Its transpose");
  return transposed < own
    ? [other, " has a lower peak sidelobe: ", element("strong", {}, level(transposed)), "."]
    : ["No image of it has a lower peak sidelobe. ", other, ` has ${level(transposed)}.`];
}

/** @param {number | null} hop */
function markHop(hop) {
  const band = byId("tones").querySelector(".sounding");
  band?.setAttribute("visibility", hop === null ? "hidden" : "visible");
  band?.setAttribute("x", String((hop ?? 0) + 0.5));
  if (hop !== null) return;
  stopSound = undefined;
  byId("play").textContent = "Play";
}

/**
 * Ask for the slow parts. With no drawing to do, the question only ends the one before it.
 * @param {string} placeId
 */
const asking = (placeId) =>
  answering(byId(placeId), async (question, /** @type {typeof drawFigures | null} */ draw) => draw?.(question));
const [askFigures, askSurface] = [asking("figures-problem"), asking("surface-problem")];

/**
 * Make a permutation the section's own, and take the last one's figures and pictures away.
 * @param {Permutation} permutation
 */
export function clearSignal(permutation) {
  stopSound?.();
  f = permutation;
  paintSurface = undefined;
  askFigures(null);
  askSurface(null);
  for (const id of [...FIGURES, ...PICTURES]) byId(id).replaceChildren();
  const { hopTime, spacing } = audible(f);
  byId("sound").textContent = `It plays in hops of ${hopTime}\u00a0s, with the tones ${quantity(spacing, "Hz")} apart.`;
  offerSignal(f);
}

/** Draw the section for the permutation that clearSignal was given. */
export function showSignal() {
  byId("tones").replaceChildren(tonesPicture(f));
  askFigures(drawFigures);
  askSurface(drawSurface);
}

byId("play").addEventListener("click", () => {
  if (stopSound) return stopSound();
  stopSound = play(audible(f), markHop);
  byId("play").textContent = "Stop";
});
onButton(byId("views"), (view) => {
  chosenView = view;
  askSurface(drawSurface);
});
onThemeChange(() => paintSurface?.());

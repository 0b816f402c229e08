// The part of an array's page that shows it as a signal.
import { arrayAddress } from "../addresses.js";
import { image } from "../math/permutation.js";
import { cutPicture, surfacePicture, tonesPicture } from "../signal/pictures.js";
import { quantity } from "../signal/samples.js";
import { audible, play } from "../signal/sound.js";
import { signed } from "../ui/axes.js";
import { byId, element, link, messageOf, onButton } from "../ui/dom.js";
import { onThemeChange } from "../ui/theme.js";
import { inBackground } from "./background.js";
import { offerSignal } from "./signal-downloads.js";

/** @type {Record<string, (n: number) => number>} How far each view of the surface reaches from the origin. */
const REACHES = { plane: (n) => n, hop: () => 1, lobe: (n) => Math.min(0.5, 8 / n) };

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

async function drawSurface() {
  const view = chosenView ?? bestView(f.length);
  const [n, reach] = [f.length, REACHES[view](f.length)];
  for (const button of byId("views").querySelectorAll("button")) button.ariaPressed = String(button.value === view);
  byId("ambiguity").ariaBusy = "true";
  const surface = await inBackground("ambiguitySurface", f, reach);
  paintSurface = () => {
    const { picture, scale } = surfacePicture(n, reach, surface);
    byId("ambiguity").replaceChildren(picture);
    byId("ambiguity-key").replaceChildren(...scale);
  };
  paintSurface();
  byId("ambiguity").ariaBusy = "false";
}

async function drawFigures() {
  const figures = await inBackground("figuresAndCuts", f);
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
 * Show a permutation as a signal. The promise is kept when every picture is drawn.
 * @param {Permutation} permutation
 */
export async function showSignal(permutation) {
  stopSound?.();
  f = permutation;
  byId("tones").replaceChildren(tonesPicture(f));
  const { hopTime, spacing } = audible(f);
  byId("sound").textContent = `It plays in hops of ${hopTime}\u00a0s, with the tones ${quantity(spacing, "Hz")} apart.`;
  offerSignal(f);
  await Promise.all([drawFigures(), drawSurface()]);
}

byId("play").addEventListener("click", () => {
  if (stopSound) return stopSound();
  stopSound = play(audible(f), markHop);
  byId("play").textContent = "Stop";
});
onButton(byId("views"), (view) => {
  chosenView = view;
  drawSurface().catch((error) => byId("problem").replaceChildren(messageOf(error)));
});
onThemeChange(() => paintSurface?.());

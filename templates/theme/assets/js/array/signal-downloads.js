// Downloading an array's signal.
import { isCostas, label } from "../math/permutation.js";
import { npyFile, sigmfArchive, wavFile } from "../signal/files.js";
import { faultOf, quantity, sampleCount } from "../signal/samples.js";
import { audible } from "../signal/sound.js";
import { byId, control, counted, download, formById, onDownload } from "../ui/dom.js";

const SAMPLES_PER_TONE = 2;

const form = formById("sampling");
const [hopBox, rateBox] = [control(form, "hop"), control(form, "rate")];
/** @type {Permutation} */
let f;
/** Until the reader types a rate, it follows the hop time. */
let rateIsChosen = false;

/**
 * Remove the error that a change of units leaves in the last digit.
 * @param {number} value
 */
const tidy = (value) => Number(value.toPrecision(15));

/**
 * Return the signal that the form describes, in microseconds and megahertz.
 * @returns {Signal}
 */
function chosenSignal() {
  const hopTime = tidy(hopBox.valueAsNumber / 1e6);
  return { f, hopTime, rate: tidy(rateBox.valueAsNumber * 1e6), spacing: 1 / hopTime, centre: 0 };
}

function describe() {
  if (!rateIsChosen && hopBox.valueAsNumber > 0)
    rateBox.value = String(Number(((SAMPLES_PER_TONE * f.length) / hopBox.valueAsNumber).toPrecision(6)));
  const signal = chosenSignal();
  const { hopTime, rate, spacing } = signal;
  const fault = faultOf(signal);
  for (const button of form.querySelectorAll("button")) button.disabled = Boolean(fault);
  byId("sampled").className = fault ? "alert" : "quiet";
  byId("sampled").textContent =
    fault ||
    `${counted(sampleCount(signal), "complex sample")} at baseband: ${quantity(f.length * hopTime, "s")} long and ` +
      `${quantity(f.length * spacing, "Hz")} wide, with the tones ${quantity(spacing, "Hz")} apart.`;
  byId("signal-command").textContent =
    `costas waveform ${f.join(",")} --out signal.sigmf-meta --hop-time ${hopTime || "T"} --rate ${rate || "FS"}`;
}

/** @param {string} format */
async function save(format) {
  const signal = format === "wav" ? audible(f) : chosenSignal();
  const classLabel = await label(signal.f);
  const n = signal.f.length;
  // SigMF's readers take a full stop for the start of a suffix.
  const name = isCostas(signal.f) ? `costas-${classLabel?.replace(".", "-") ?? n}` : `not-costas-${n}`;
  if (format === "wav") download(`${name}.wav`, wavFile(signal), "audio/wav");
  if (format === "npy") download(`${name}.npy`, npyFile(signal), "application/octet-stream");
  if (format === "sigmf") download(`${name}.sigmf`, sigmfArchive(signal, name, classLabel), "application/octet-stream");
}

/**
 * Make the downloads those of a permutation.
 * @param {Permutation} permutation
 */
export function offerSignal(permutation) {
  f = permutation;
  byId("not-costas").hidden = isCostas(f);
  describe();
}

form.addEventListener("input", ({ target }) => {
  rateIsChosen ||= target === rateBox;
  describe();
});
form.addEventListener("submit", (event) => event.preventDefault());
onDownload(form, save);
onDownload(byId("wav"), () => save("wav"));

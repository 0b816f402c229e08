// A signal's samples, as costas/signals/hopping.py makes them.

const MOST_SAMPLES = 10_000_000;

/** The relative error that is put down to floating point. */
const ROUNDING = 1e-13;

/**
 * Return the frequency of each hop.
 * @param {Signal} signal
 */
export const tones = ({ f, spacing, centre }) => f.map((row) => centre + (row - (f.length + 1) / 2) * spacing);

/**
 * Return the index of the first sample at or after the start of a hop.
 * @param {Signal} signal
 * @param {number} hop
 */
export const firstSample = ({ hopTime, rate }, hop) => Math.ceil(hop * hopTime * rate * (1 - ROUNDING));

/** @param {Signal} signal */
export const sampleCount = (signal) => firstSample(signal, signal.f.length);

/**
 * Write a quantity with an SI prefix, such as "1.6 MHz".
 * @param {number} value
 * @param {string} unit
 */
export function quantity(value, unit, digits = 4) {
  const power = Math.max(-3, Math.min(3, Math.floor(Math.log10(value) / 3 + ROUNDING)));
  const prefix = ["n", "µ", "m", "", "k", "M", "G"][power + 3];
  return `${Number((value / 1000 ** power).toPrecision(digits))}\u00a0${prefix}${unit}`;
}

/**
 * Say why the signal cannot be sampled here, or return "" if it can.
 * @param {Signal} signal
 */
export function faultOf(signal) {
  if (![signal.hopTime, signal.rate].every((value) => value > 0 && value < Infinity))
    return "The hop time and the sample rate must be numbers above 0.";
  const least = 2 * Math.abs(signal.centre) + signal.f.length * signal.spacing;
  if (signal.rate < least * (1 - ROUNDING))
    return `This rate would alias. The least that would do is ${quantity(least, "Hz", 14)}.`;
  if (sampleCount(signal) > MOST_SAMPLES) return "This is too many samples for a browser. Use the command below.";
  return "";
}

/**
 * Call `take` with the index and the phase, in radians, of each sample.
 * @param {Signal} signal
 * @param {(index: number, phase: number) => void} take
 */
export function forEachSample(signal, take) {
  let turnsBefore = 0;
  for (const [hop, tone] of tones(signal).entries()) {
    const end = firstSample(signal, hop + 1);
    for (let index = firstSample(signal, hop); index < end; index++)
      take(index, 2 * Math.PI * ((turnsBefore + tone * (index / signal.rate - hop * signal.hopTime)) % 1));
    turnsBefore = (turnsBefore + tone * signal.hopTime) % 1;
  }
}

// The ambiguity function of one permutation's signal, as the sum of 2n sinc terms in costas/signals/closed_form.py.
// Delays are in hops, and Doppler shifts in 1/T.
import { image, range } from "../math/permutation.js";
import { peakSidelobe } from "./sidelobes.js";

const MOST_PIXELS_EACH_WAY = 240;
const MOST_TERMS = 60e6;
const CUT_LOBES = 24;
const CUT_POINTS_EACH_WAY = 400;

/**
 * Return |χ| at one delay, for `count` Doppler shifts that start at `first` and are `step` apart.
 * From one shift to the next, each term's sine and phase turn by a fixed angle, so the inner loop needs no sines.
 * @param {Permutation} f
 * @param {number} delay
 * @param {number} first
 */
export function column(f, delay, first, step = 0, count = 1) {
  const [reals, imaginaries] = [new Float64Array(count), new Float64Array(count)];
  const [whole, share] = [Math.floor(delay), delay - Math.floor(delay)];

  /** @param {number} turns */
  const unit = (turns) => [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
  for (const [lag, start, length] of [
    [whole, 0, 1 - share],
    [whole + 1, 1 - share, share],
  ]) {
    const [sincCos, sincSin] = unit((-step * length) / 2);
    for (let k = Math.max(0, -lag); length && k < Math.min(f.length, f.length - lag); k++) {
      const [firstBeat, middle] = [f[k + lag] - f[k] - first, start + length / 2];
      const [phaseCos, phaseSin] = unit(-step * (k + middle));
      let [cos, sin] = unit((firstBeat * length) / 2);
      let [real, imaginary] = unit(f[k + lag] * share - first * k + firstBeat * middle);
      for (let at = 0; at < count; at++) {
        const beat = firstBeat - at * step;
        const size = Math.abs(beat) < 1e-6 ? length : sin / (Math.PI * beat);
        reals[at] += size * real;
        imaginaries[at] += size * imaginary;
        const nextCos = cos * sincCos - sin * sincSin;
        sin = cos * sincSin + sin * sincCos;
        cos = nextCos;
        const nextReal = real * phaseCos - imaginary * phaseSin;
        imaginary = real * phaseSin + imaginary * phaseCos;
        real = nextReal;
      }
    }
  }
  return reals.map((real, at) => Math.sqrt(real ** 2 + imaginaries[at] ** 2) / f.length);
}

/**
 * Return |χ| on a square grid that reaches equally far each way, row by row from the highest Doppler shift.
 * A large order gets fewer points, so that the work stays bounded.
 * @param {Permutation} f
 * @param {number} reach
 */
export function ambiguitySurface(f, reach) {
  const half = Math.min(MOST_PIXELS_EACH_WAY, Math.floor(Math.sqrt(MOST_TERMS / (4 * f.length))));
  const [side, step] = [2 * half + 1, reach / half];
  const magnitudes = new Float32Array(side * side);
  for (let x = 0; x <= half; x++) {
    column(f, x * step, reach, -step, side).forEach((magnitude, y) => {
      const at = y * side + half + x;
      magnitudes[at] = magnitudes[side * side - 1 - at] = magnitude; // A half turn leaves the surface as it is.
    });
  }
  return { side, magnitudes };
}

/**
 * Return the main lobe's full width at half power, along one axis.
 * @param {(place: number) => number} magnitude
 * @param {number} beyond A place at which the power is already below a half.
 */
function widthOf(magnitude, beyond) {
  let within = 0;
  for (let round = 0; round < 40; round++) {
    const middle = (within + beyond) / 2;
    if (magnitude(middle) < Math.SQRT1_2) beyond = middle;
    else within = middle;
  }
  return within + beyond;
}

/**
 * Return the signal's figures, and its two cuts from 0 to `reach`. Both cuts are even.
 * @param {Permutation} f
 */
export function figuresAndCuts(f) {
  const [n, peak] = [f.length, peakSidelobe(f)];
  const reach = Math.min(n, Math.max(CUT_LOBES / n, 1.2 * (peak?.delay ?? 0)));
  const step = reach / CUT_POINTS_EACH_WAY;
  return {
    peak,
    transposedPeak: peakSidelobe(image(f, "transpose")),
    delayWidth: widthOf((delay) => column(f, delay, 0)[0], 1 / n),
    dopplerWidth: widthOf((doppler) => column(f, 0, doppler)[0], 1 / n),
    reach,
    delayCut: range(CUT_POINTS_EACH_WAY + 1).map((point) => column(f, point * step, 0)[0]),
    dopplerCut: [...column(f, 0, 0, step, CUT_POINTS_EACH_WAY + 1)],
  };
}

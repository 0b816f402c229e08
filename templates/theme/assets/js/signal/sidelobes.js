// The peak sidelobe at zero Doppler shift. costas/signals/sidelobes.py explains the method. A test holds the two equal.

const SAMPLES_PER_LOBE = 8;
const CLOSE_TO_BEST = 0.95;

/**
 * For each row, add up 1 / (rise) to the dots that are `gap` columns to either side of its own.
 * @param {Permutation} f
 * @param {number} gap
 */
function weights(f, gap) {
  const sums = new Float64Array(f.length);
  for (let k = 0; gap && k + gap < f.length; k++) {
    sums[f[k] - 1] += 1 / (f[k + gap] - f[k]);
    sums[f[k + gap] - 1] -= 1 / (f[k + gap] - f[k]);
  }
  return sums;
}

/**
 * Return n·|χ| within one hop of delay, as a function of the share of that hop, and a value that it cannot pass.
 * @param {Permutation} f
 * @param {number} hop
 */
function curveOf(f, hop) {
  const [coefficients, next] = [weights(f, hop), weights(f, hop + 1)];
  let bound = hop ? 0 : Infinity;
  for (let m = 0; m < f.length; m++) {
    coefficients[m] = (next[m] - coefficients[m]) / (2 * Math.PI);
    bound += Math.abs(coefficients[m]);
  }

  /** @param {number} share */
  function height(share) {
    const [cos, sin, fading] = [Math.cos(2 * Math.PI * share), Math.sin(2 * Math.PI * share), hop ? 0 : 1 - share];
    let [real, imaginary] = [0, 0];
    for (let m = f.length - 1; m >= 0; m--) {
      const turned = real * cos - imaginary * sin;
      imaginary = real * sin + imaginary * cos + coefficients[m];
      real = turned + fading;
    }
    return Math.hypot(real, imaginary);
  }
  return { height, bound };
}

/**
 * Return the place of a curve's one maximum between two places.
 * @param {(place: number) => number} height
 * @param {number} from
 * @param {number} to
 */
function topOf(height, from, to) {
  for (let round = 0; round < 40; round++) {
    const third = (to - from) / 3;
    if (height(from + third) < height(to - third)) from += third;
    else to -= third;
  }
  return (from + to) / 2;
}

/**
 * Return the level of the peak sidelobe in decibels and its delay in hops, or null at order 1.
 * @param {Permutation} f
 */
export function peakSidelobe(f) {
  const steps = SAMPLES_PER_LOBE * Math.max(f.length, 8);
  let [best, delay] = [0, 0];
  for (let hop = 0; hop < f.length; hop++) {
    const { height, bound } = curveOf(f, hop);
    if (bound <= best) continue;
    // After the first hop, the second half of each mirrors its first half.
    const samples = Array.from({ length: hop ? steps / 2 + 2 : steps }, (_, step) => height(step / steps));
    for (let step = 1; step < samples.length - 1; step++) {
      const isTop = samples[step] > samples[step - 1] && samples[step] >= samples[step + 1];
      if (!isTop || samples[step] < CLOSE_TO_BEST * best) continue;
      const share = topOf(height, (step - 1) / steps, (step + 1) / steps);
      if (height(share) > best + 1e-7) [best, delay] = [height(share), hop + share];
    }
  }
  return best ? { db: 20 * Math.log10(best / f.length), delay } : null;
}

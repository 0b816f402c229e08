// The built-in analyses again, so that any permutation has a full page. Tests hold them equal to Python's.
import { peakSidelobe } from "../signal/sidelobes.js";
import { compare, image, range, rises, SYMMETRIES, same, shortHash } from "./permutation.js";
import { greatest, occupied, sumCount, surface, toroidal } from "./vectors.js";

/**
 * Tell whether no vector occurs twice on a torus of this size.
 * @param {Permutation} f
 * @param {number} width
 * @param {number} height
 */
const allDistinct = (f, width, height) => greatest(toroidal(f, width, height)) <= 1;

/**
 * Return the least of all the cyclic shifts of all the array's images.
 * @param {Permutation} f
 */
function leastShift(f) {
  const n = f.length;
  const images = SYMMETRIES.map((symmetry) => image(f, symmetry));
  const steps = images.flatMap((g) => g.map((row, start) => ({ g, start, step: (g[(start + 1) % n] - row + n) % n })));
  const least = Math.min(...steps.map(({ step }) => step));

  /** @param {{ g: Permutation, start: number }} step */
  const shifted = ({ g, start }) => range(n).map((x) => ((g[(start + x) % n] - g[start] + n) % n) + 1);
  return steps
    .filter(({ step }) => step === least)
    .map(shifted)
    .sort(compare)[0];
}

/**
 * Return the fields about toroidal vectors: how many are missing, and how often the others occur.
 * @param {Permutation} f
 */
async function deficiency(f) {
  const n = f.length;
  const torus = toroidal(f);
  const multiplicities = new Array(greatest(torus)).fill(0);
  for (const count of torus.cells) if (count) multiplicities[count - 1]++;
  const value = (n - 1) ** 2 - multiplicities.reduce((sum, count) => sum + count, 0);
  const bound = n <= 2 ? 0 : n % 2 ? n - 1 : n - 3;
  return {
    value,
    lower_bound: bound,
    excess: value - bound,
    ambiguity: multiplicities.reduce((sum, count, k) => sum + (count * k * (k + 1)) / 2, 0),
    multiplicities,
    toroidal_class: await shortHash(leastShift(f)),
    circular: allDistinct(f, n, n + 1) || allDistinct(f, n + 1, n),
    augmented_distinct: allDistinct(f, n + 1, n + 1),
  };
}

/**
 * Return the fields about the symmetries that the array has.
 * @param {Permutation} f
 */
function symmetry(f) {
  const n = f.length;
  const stabiliser = SYMMETRIES.filter((name) => same(image(f, name), f));

  /** @param {Permutation} g */
  const antiReflective = (g) => n % 2 === 0 && range(n / 2).every((x) => g[x] + g[x + n / 2] === n + 1);
  return {
    orbit_size: 8 / stabiliser.length,
    stabiliser,
    diagonal: stabiliser.some((name) => name.endsWith("transpose")),
    anti_reflective: antiReflective(f),
    glide: antiReflective(f) || antiReflective(image(f, "transpose")),
    corner_dots: [...new Set([f[0], f[n - 1]])].filter((row) => row === 1 || row === n).length,
  };
}

/**
 * Return the fields about the sums and differences of the dots.
 * @param {Permutation} f
 */
function sidon(f) {
  const n = f.length;
  const sums = sumCount(f);
  const fixed = f.filter((row, x) => row === x + 1);
  const distances = fixed.flatMap((mark, k) => fixed.slice(0, k).map((earlier) => mark - earlier));
  return {
    is_sidon: sums === (n * (n + 1)) / 2,
    sums,
    differences: occupied(surface(f, f)),
    welch_group: allDistinct(f, n, n + 1),
    golomb_group: allDistinct(f, n + 1, n + 1),
    fixed_points: fixed,
    ruler: new Set(distances).size === distances.length,
  };
}

/**
 * Return the peak, and the value at the origin, against each of the seven other images.
 * @param {Permutation} f
 */
function crossCorrelation(f) {
  const others = SYMMETRIES.slice(1).map((name) => ({ key: name.replace("-", "_"), g: image(f, name) }));
  return Object.fromEntries([
    ...others.map(({ key, g }) => [`peak_${key}`, greatest(surface(f, g))]),
    ...others.map(({ key, g }) => [`origin_${key}`, f.filter((row, x) => row === g[x]).length]),
  ]);
}

/**
 * Return the least and greatest jumps in frequency, for the array and for the best of its class.
 * @param {Permutation} f
 */
function hops(f) {
  const [own, transposed] = [f, image(f, "transpose")].map((g) => (g.length > 1 ? rises(g, 1).map(Math.abs) : [0]));
  const [min, max] = [Math.min(...own), Math.max(...own)];
  return {
    min,
    max,
    class_min: Math.max(min, Math.min(...transposed)),
    class_max: Math.min(max, Math.max(...transposed)),
  };
}

/**
 * Return the peak sidelobes of the array and of its transpose. At order 1 they are null.
 * @param {Permutation} f
 */
function sidelobes(f) {
  const [own, transposed] = [peakSidelobe(f), peakSidelobe(image(f, "transpose"))];
  return {
    peak_db: own && Number(own.db.toFixed(2)),
    peak_delay: own && Number(own.delay.toFixed(4)),
    transposed_peak_db: transposed && Number(transposed.db.toFixed(2)),
    class_peak_db: own && transposed && Number(Math.min(own.db, transposed.db).toFixed(2)),
  };
}

/**
 * Return each built-in analysis's fields, by its name.
 * @param {Permutation} f
 * @returns {Promise<Record<string, Fields>>}
 */
export async function analyse(f) {
  return {
    "cross-correlation": crossCorrelation(f),
    deficiency: await deficiency(f),
    hops: hops(f),
    sidelobes: sidelobes(f),
    sidon: sidon(f),
    symmetry: symmetry(f),
  };
}

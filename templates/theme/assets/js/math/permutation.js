// Permutations, 1-based: f[j] is the row, from the top, of the dot in column j + 1.

/** In a symmetry's index, 4 transposes first, then 1 reverses the columns and 2 reverses the rows. */
export const SYMMETRIES = [
  "identity",
  "flip-horizontal",
  "flip-vertical",
  "rotate-180",
  "transpose",
  "rotate-270",
  "rotate-90",
  "anti-transpose",
];

/**
 * Return `length` whole numbers in sequence.
 * @param {number} length
 */
export const range = (length, start = 0) => Array.from({ length }, (_, index) => start + index);

/**
 * @param {Permutation} f
 * @param {Permutation} g
 */
export const same = (f, g) => f.length === g.length && f.every((row, x) => row === g[x]);

/**
 * Compare two permutations entry by entry, for sorting.
 * @param {Permutation} f
 * @param {Permutation} g
 */
export function compare(f, g) {
  const x = f.findIndex((row, index) => row !== g[index]);
  return x < 0 ? 0 : f[x] - g[x];
}

/** @param {Permutation} f */
function inverse(f) {
  const g = f.slice();
  for (let x = 0; x < f.length; x++) g[f[x] - 1] = x + 1;
  return g;
}

/**
 * Return a permutation after the flips of a symmetry.
 * @param {Permutation} f
 * @param {number} symmetry An index into SYMMETRIES.
 */
function flipped(f, symmetry) {
  const g = symmetry & 1 ? f.toReversed() : f.slice();
  if (symmetry & 2) for (let x = 0; x < g.length; x++) g[x] = g.length + 1 - g[x];
  return g;
}

/**
 * Return the image of a permutation under one of the SYMMETRIES.
 * @param {Permutation} f
 * @param {string} symmetry
 */
export function image(f, symmetry) {
  const index = SYMMETRIES.indexOf(symmetry);
  return flipped(index & 4 ? inverse(f) : f, index);
}

/**
 * Return the first of the SYMMETRIES that turns f into g, if any does.
 * @param {Permutation} f
 * @param {Permutation} g
 */
export const symmetryBetween = (f, g) => SYMMETRIES.find((symmetry) => same(image(f, symmetry), g));

/**
 * Return the lexicographically least of a permutation's images. A search for a label does this for a whole order, so
 * only the images with the least first row are made.
 * @param {Permutation} f
 */
export function canonical(f) {
  const [n, sides] = [f.length, [f, inverse(f)]];
  const firstRows = sides.flatMap((g) => [g[0], g[n - 1], n + 1 - g[0], n + 1 - g[n - 1]]);
  const least = Math.min(...firstRows);
  const images = firstRows.flatMap((row, symmetry) => (row === least ? [flipped(sides[symmetry >> 2], symmetry)] : []));
  return images.sort(compare)[0];
}

let textBuffer = new Uint8Array();

/**
 * Return the bytes of a text such as `1,3,4,2,5`, which last until the next call. Making a string and encoding it
 * would take several times as long.
 * @param {Permutation} f
 */
function textBytes(f) {
  const room = f.length * (String(f.length).length + 1);
  if (textBuffer.length < room) textBuffer = new Uint8Array(room);
  const [bytes, zero, comma] = [textBuffer, "0".charCodeAt(0), ",".charCodeAt(0)];
  let start = room;
  for (let x = f.length - 1; x >= 0; x--) {
    for (let rest = f[x]; rest > 0; rest = (rest / 10) | 0) bytes[--start] = zero + (rest % 10);
    if (x > 0) bytes[--start] = comma;
  }
  return bytes.subarray(start, room);
}

/**
 * Return the first 12 hex digits of the SHA-256 of `1,3,4,2,5`, or null where the browser withholds SHA-256 (plain
 * http).
 * @param {Permutation} f
 */
export async function shortHash(f) {
  if (!crypto.subtle) return null;
  const digest = new DataView(await crypto.subtle.digest("SHA-256", textBytes(f)));
  return (digest.getUint32(0) * 2 ** 16 + digest.getUint16(4)).toString(16).padStart(12, "0");
}

/**
 * Return the permanent name of a permutation's class, or null where the browser withholds SHA-256.
 * @param {Permutation} f
 */
export async function label(f) {
  const hash = await shortHash(canonical(f));
  return hash && `${f.length}.${hash}`;
}

/**
 * Return the rises between dots `gap` columns apart: one row of the difference triangle.
 * @param {Permutation} f
 * @param {number} gap
 */
export const rises = (f, gap) => f.slice(gap).map((row, x) => row - f[x]);

/**
 * Tell quickly whether a row of the difference triangle holds a value twice.
 * @param {Permutation} f
 * @param {number} gap
 */
function repeatsARise(f, gap) {
  const seen = new Uint8Array(2 * f.length);
  for (let x = gap; x < f.length; x++) if (seen[f.length + f[x] - f[x - gap]]++) return true;
  return false;
}

/**
 * Return, sorted, up to `most` repeated vectors, each with the columns (from 1) that it starts in.
 * @param {Permutation} f
 * @returns {{ vector: number[], columns: number[] }[]}
 */
export function clashes(f, most = Infinity) {
  const found = [];
  for (let gap = 1; gap < f.length - 1 && found.length < most; gap++) {
    if (!repeatsARise(f, gap)) continue;
    const starts = new Map();
    for (const [x, rise] of rises(f, gap).entries()) {
      if (starts.has(rise)) starts.get(rise).push(x + 1);
      else starts.set(rise, [x + 1]);
    }
    const repeated = [...starts].filter(([, columns]) => columns.length > 1).sort(([a], [b]) => a - b);
    found.push(...repeated.map(([rise, columns]) => ({ vector: [gap, rise], columns })));
  }
  return found.slice(0, most);
}

/** @param {Permutation} f */
export const isCostas = (f) => clashes(f, 1).length === 0;

/**
 * Return each array that has one corner dot less or one more.
 * @param {Permutation} f
 */
export function cornerRelatives(f) {
  const n = f.length;
  return ["top-left", "top-right", "bottom-left", "bottom-right"].flatMap((corner) => {
    const [top, left] = [corner.startsWith("top"), corner.endsWith("left")];
    const [dot, moved] = top ? [1, f.map((row) => row + 1)] : [n + 1, f];
    const relatives = [{ change: "added", corner, permutation: left ? [dot, ...moved] : [...moved, dot] }];
    if (n > 1 && f.at(left ? 0 : -1) === (top ? 1 : n)) {
      const rest = left ? f.slice(1) : f.slice(0, -1);
      relatives.unshift({ change: "removed", corner, permutation: rest.map((row) => row - Number(top)) });
    }
    return relatives;
  });
}

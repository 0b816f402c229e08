// Tables of counts over the vectors between dots. A table is { width, height, cells }, row by row.

/**
 * @param {number} width
 * @param {number} height
 * @returns {Table}
 */
function table(width, height) {
  return { width, height, cells: new Uint16Array(width * height) };
}

/**
 * Return the greatest count. A table may have millions of cells, and a plain loop is several times quicker than reduce.
 * @param {Table} table
 */
export function greatest({ cells }) {
  let most = 0;
  for (let at = 0; at < cells.length; at++) if (cells[at] > most) most = cells[at];
  return most;
}

/**
 * Return how many counts are above 0.
 * @param {Table} table
 */
export function occupied({ cells }) {
  let count = 0;
  for (let at = 0; at < cells.length; at++) count += Math.min(cells[at], 1);
  return count;
}

/**
 * Return the cross-correlation. The value at (u, v) is in column u + n − 1 and row v + n − 1.
 * @param {Permutation} f
 * @param {Permutation} g
 */
export function surface(f, g) {
  const n = f.length;
  const result = table(2 * n - 1, 2 * n - 1);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) result.cells[(g[j] - f[i] + n - 1) * result.width + j - i + n - 1]++;
  }
  return result;
}

/**
 * Count how often each vector joins two different dots on a torus. The vector (w, h) is in column w and row h.
 * @param {Permutation} f
 */
export function toroidal(f, width = f.length, height = f.length) {
  const result = table(width, height);
  for (let i = 0; i < f.length; i++) {
    for (let j = 0; j < f.length; j++) {
      if (i !== j) result.cells[((f[j] - f[i] + height) % height) * width + ((j - i + width) % width)]++;
    }
  }
  return result;
}

/**
 * Return the toroidal counts without row and column 0, which no vector of a permutation reaches.
 * @param {Permutation} f
 */
export function toroidalMap(f) {
  const n = f.length;
  const [{ cells }, result] = [toroidal(f), table(n - 1, n - 1)];
  for (let h = 1; h < n; h++) result.cells.set(cells.subarray(h * n + 1, (h + 1) * n), (h - 1) * (n - 1));
  return result;
}

/**
 * Return how many different sums two dots make.
 * @param {Permutation} f
 */
export function sumCount(f) {
  const seen = new Uint8Array(4 * f.length ** 2);
  for (let i = 0; i < f.length; i++) {
    for (let j = i; j < f.length; j++) seen[(i + j) * 2 * f.length + f[i] + f[j] - 1] = 1;
  }
  return seen.reduce((sum, mark) => sum + mark, 0);
}

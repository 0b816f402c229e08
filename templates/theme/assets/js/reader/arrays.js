// From the numbers that were pasted to a 1-based permutation, or to an error that says why they are none.

/**
 * @param {number[]} values
 * @returns {boolean} Whether the values are 1..n or 0..n−1 in some sequence.
 */
export function isPermutation(values) {
  const base = values.includes(0) ? 0 : 1;
  return new Set(values).size === values.length && values.every((v) => v >= base && v < base + values.length);
}

/**
 * @param {number[]} values A permutation that counts from 0 or from 1.
 * @param {string} [what] How an error begins.
 * @returns {Permutation}
 */
export function fromRow(values, what = "This is") {
  const base = values.includes(0) ? 0 : 1;
  if (isPermutation(values)) return values.map((value) => value + 1 - base);
  const sorted = [...values].sort((a, b) => a - b);
  const seen = new Set(sorted);
  const faults = {
    repeated: [...new Set(sorted.filter((value, k) => value === sorted[k - 1]))],
    "out of range": [...seen].filter((value) => value < base || value >= base + values.length),
    missing: values.map((_, k) => k + base).filter((value) => !seen.has(value)),
  };
  const causes = Object.entries(faults)
    .filter(([, found]) => found.length)
    .map(([cause, found]) => `${cause}: ${found.slice(0, 12).join(", ")}`);
  throw new Error(`${what} not a permutation of ${base}..${base + values.length - 1} (${causes.join("; ")}).`);
}

/**
 * @param {number[][]} pairs The column and the row of each dot.
 * @returns {Permutation}
 */
export function fromPairs(pairs) {
  const columns = fromRow(
    pairs.map(([column]) => column),
    "The pairs' columns are",
  );
  const rows = fromRow(
    pairs.map(([, row]) => row),
    "The pairs' rows are",
  );
  return columns.map((_, x) => rows[columns.indexOf(x + 1)]);
}

/**
 * @param {number[][]} rows A square of 0s and 1s, with row 1 at the top.
 * @returns {Permutation} The row of the dot in each column.
 */
export function fromMatrix(rows) {
  const n = rows[0].length;
  if (rows.length < n) throw new Error(`The matrix has ${n} columns, but ends after ${rows.length} rows.`);
  if (rows.length > n || rows.some((row) => row.length !== n)) throw new Error("This is not one square matrix.");
  const f = rows.map((_, x) => rows.findIndex((row) => row[x] === 1) + 1);
  if (f.includes(0) || rows.some((row) => row.indexOf(1) !== row.lastIndexOf(1)))
    throw new Error("This is not a permutation: each row and each column needs one dot.");
  return f;
}

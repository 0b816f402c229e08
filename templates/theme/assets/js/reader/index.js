// @ts-nocheck
// The paste box's reader: the single-array forms of the Python reader, tested on the same fixtures.
import { gridRows } from "./grids.js";
import { assignmentRows, jsonRows, sheetRows } from "./layouts.js";
import { fail, isPermutation, oneBased } from "./numbers.js";
import { textRows, withoutSyntax } from "./text.js";

const MAX_CHARACTERS = 200_000;
export const MAX_ORDER = 1100;

/**
 * Return the one array in a text as a 1-based permutation, or throw an error that gives the cause.
 * @param {string} text
 * @returns {Permutation}
 */
export function readArray(pasted) {
  if (pasted.length > MAX_CHARACTERS) fail(null, "This is too long to read here; use costas check");
  const text = pasted
    .normalize("NFKC")
    .replace(/\r\r?\n|\r/g, "\n")
    .replace(/[\ufeff\u200b-\u200f]/g, "")
    .replace(/[−–]/g, "-");
  const digits = /^\s*\d{2,10}\s*$/.test(text) && [...text.trim()].map(Number);
  if (digits && isPermutation(digits)) return oneBased({ line: 1, values: digits });
  const code = withoutSyntax(text);
  const arrays = interpret(
    jsonRows(text) ?? gridRows(text) ?? sheetRows(text) ?? assignmentRows(code) ?? textRows(code),
  );
  if (arrays.length > 1) fail(null, `This holds ${arrays.length} arrays; paste one at a time, or use costas check`);
  if (arrays[0].length > MAX_ORDER) fail(null, `This site shows arrays up to order ${MAX_ORDER}; use costas check`);
  return arrays[0];
}

function interpret(rows) {
  if (!rows.length) fail(null, "No array found. Write one like 1 3 4 2 5");
  const [first, ...rest] = rows;
  if (
    first.values.length <= 2 &&
    first.values[0] > 2 &&
    rest.length &&
    rest.every(({ values }) => values.length === first.values[0])
  ) {
    const count = first.values[1] ?? rest.length;
    if (count !== rest.length)
      fail(first.line, `the header promises ${count} arrays, and the text holds ${rest.length}`);
    return interpret(rest);
  }
  if (rows.every(({ values }) => isPermutation(values))) return rows.map(oneBased);
  const joined = rows.flatMap(({ values }) => values);
  if (isPermutation(joined) || rows.every(({ values }) => values.length === 1))
    return [oneBased({ line: first.line, values: joined })];
  if (rest.length && rows.every(({ values }) => values.length === 2)) return [fromPairs(rows)];
  return first.values.length > 2 && joined.every((value) => value === 0 || value === 1)
    ? fromMatrices(rows)
    : rows.map(oneBased);
}

function fromPairs(rows) {
  const [columns, heights] = [0, 1].map((k) =>
    oneBased({ line: rows[0].line, values: rows.map(({ values }) => values[k]) }),
  );
  return columns.map((_, x) => heights[columns.indexOf(x + 1)]);
}

function fromMatrices(rows) {
  if (!rows.length) return [];
  const n = rows[0].values.length;
  const f = new Array(n);
  rows.slice(0, n).forEach(({ line, values }, y) => {
    const x = values.indexOf(1);
    if (values.length !== n) fail(line, `this row of the matrix has ${values.length} cells, and the first has ${n}`);
    if (x < 0 || values.lastIndexOf(1) !== x || f[x])
      fail(line, "not a permutation: each row and column needs one dot");
    f[x] = y + 1;
  });
  if (rows.length < n) fail(rows.at(-1).line, `the matrix has ${n} columns, but ends after ${rows.length} rows`);
  return [f, ...fromMatrices(rows.slice(n))];
}

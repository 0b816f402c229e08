// The paste box's reader. It takes the small grammar of single arrays that docs/arrays.md sets out, on which it
// agrees with the Python reader, and it refuses everything else.
import { fromMatrix, fromPairs, fromRow, isPermutation } from "./arrays.js";
import { rowsIn } from "./layouts.js";
import { bare } from "./printing.js";

export const MAX_ORDER = 1100;
const MAX_CHARACTERS = 200_000;
const BEYOND =
  "No array found. This box takes one array: a row such as 1 3 4 2 5, a matrix, a grid, or the dots' coordinates. " +
  "For anything else, use costas check.";

/**
 * Return the one array in a text as a 1-based permutation, or throw an error that gives the cause.
 * @param {string} pasted
 * @returns {Permutation}
 */
export function readArray(pasted) {
  if (pasted.length > MAX_CHARACTERS) throw new Error("This is too long to read here; use costas check.");
  const plain = pasted
    .normalize("NFKC")
    .replace(/\r\n?/g, "\n")
    .replace(/[\ufeff\u200b-\u200f]/g, "")
    .replace(/[−–]/g, "-");
  const text = bare(plain);
  const rows = rowsIn(text);
  if (!rows) throw new Error(damagedEntry(text) ?? BEYOND);
  const f = interpret(rows);
  if (f.length > MAX_ORDER) throw new Error(`This site shows arrays up to order ${MAX_ORDER}; use costas check.`);
  return f;
}

/**
 * If a text is numbers but for a few entries, return the message that names the first of those.
 * @param {string} text
 */
function damagedEntry(text) {
  const entries = text
    .split("\n")
    .flatMap((line, k) => (line.match(/[^\s,;()[\]{}]+/g) ?? []).map((entry) => ({ entry, line: k + 1 })));
  const others = entries.filter(({ entry }) => !/^-?\d+$/.test(entry));
  // A spreadsheet's error, such as #REF!, is never a word that belongs there.
  const errors = others.filter(({ entry }) => /^#[A-Z][A-Z/\d]+[!?]?$/.test(entry));
  const [first] = errors.length || others.length > 1 + entries.length / 20 || entries.length < 3 ? errors : others;
  return first && `Line ${first.line}: '${first.entry.slice(0, 40)}' is not a whole number.`;
}

/** @param {number[][]} rows */
function interpret(rows) {
  if (rows.flat().length === 1 && rows[0][0] > 1) throw new Error(`${rows[0][0]} is one number, and not an array.`);
  if (rows.length === 1) return fromRow(rows[0]);
  if (rows.every(isPermutation)) throw new Error(`This holds ${rows.length} arrays; paste one at a time.`);
  if (rows.every((row) => row.length > 2 && row.every((cell) => cell === 0 || cell === 1))) return fromMatrix(rows);
  if (rows.length > 2 && rows.every((row) => row.length === 1)) return fromRow(rows.flat());
  if (rows.length > 2 && rows.every((row) => row.length === 2)) return fromPairs(rows);
  throw new Error(BEYOND);
}

// The paste box's reader. It takes the small grammar of single arrays that docs/arrays.md sets out, on which it
// agrees with the Python reader, and it refuses everything else.
import { fromMatrix, fromPairs, fromRow, isPermutation } from "./arrays.js";

export const MAX_ORDER = 1100;
const MAX_CHARACTERS = 200_000;
const BEYOND =
  "No array found. This box takes one array: a row such as 1 3 4 2 5, a matrix, a grid, or the dots' coordinates. " +
  "For anything else, use costas check.";

const NAME = /^[A-Za-z][\w :]*(?:\[\d*\])* *(?:=|<-)\s*/;
const ENDING = /(?<=[\])}]);?(?: +(?:(?:#|%|\/\/) [\w ,.]*|\/\* [\w ,.]* \*\/))?$/;
const CONSTRUCTOR = /^(?:(?:np\.)?array\((\[[^()]*\])\)|c(\([^()]*\)))$/;
const ROW = /^-?\d{1,9}(?:(?:[ \t]*[,;]\s*|\s+)-?\d{1,9})*,?$/;
const LATEX = new RegExp(
  String.raw`^(?:\$\$?|\\\[)?\s*(?:[A-Za-z] *= *)?(?:\\left[([]\s*)?` +
    String.raw`\\begin\{(?:(?:array|tabular)\}\{[lcr| ]+|(?:[pbBvV]|small)?matrix)\}([^{}]*)\\end\{[A-Za-z]+\}` +
    String.raw`\s*(?:\\right[)\]]\s*)?(?:\$\$?|\\\])?$`,
);
const [DOTS, BLANKS] = ["Xx*#●•■", ".·○□"];
const [ACROSS, DOWN] = [/^(?:column|col|x|t|time)$/i, /^(?:row|y|f|frequency)$/i];

/**
 * Return the one array in a text as a 1-based permutation, or throw an error that gives the cause.
 * @param {string} pasted
 * @returns {Permutation}
 */
export function readArray(pasted) {
  if (pasted.length > MAX_CHARACTERS) throw new Error("This is too long to read here; use costas check.");
  const text = pasted
    .normalize("NFKC")
    .replace(/\r\n?/g, "\n")
    .replace(/[\ufeff\u200b-\u200f]/g, "")
    .replace(/[−–]/g, "-")
    .trim();
  const rows = oneLine(text) ?? grid(text) ?? latex(text) ?? underAxes(text) ?? literal(text) ?? lines(text);
  if (!rows) throw new Error(damagedEntry(text) ?? BEYOND);
  const f = interpret(rows);
  if (f.length > MAX_ORDER) throw new Error(`This site shows arrays up to order ${MAX_ORDER}; use costas check.`);
  return f;
}

/**
 * If a text is a row of numbers but for one entry, return the message that names that entry.
 * @param {string} text
 */
function damagedEntry(text) {
  const entries = text.replace(/^[([{]|[)\]}]$/g, "").match(/[^\s,;]+/g) ?? [];
  const others = entries.filter((entry) => !/^-?\d+$/.test(entry));
  const isRow = entries.length > 3 && others.length === 1 && !text.includes("\n");
  return isRow ? `'${others[0].slice(0, 40)}' is not a whole number.` : null;
}

/** @param {number[][]} rows */
function interpret(rows) {
  if (rows.length === 1) return fromRow(rows[0]);
  if (rows.every(isPermutation)) throw new Error(`This holds ${rows.length} arrays; paste one at a time.`);
  if (rows.every((row) => row.length > 2 && row.every((cell) => cell === 0 || cell === 1))) return fromMatrix(rows);
  if (rows.length > 2 && rows.every((row) => row.length === 1)) return fromRow(rows.flat());
  if (rows.length > 2 && rows.every((row) => row.length === 2)) return fromPairs(rows);
  throw new Error(BEYOND);
}

// Each function below returns the rows of numbers in a text of its form, and null for any other text.

/** @param {string[]} parts Each is some whole numbers, between spaces, commas or semicolons. */
function numbersIn(parts) {
  const trimmed = parts.map((part) => part.trim());
  return trimmed.every((part) => ROW.test(part))
    ? trimmed.map((part) => part.match(/-?\d+/g)?.map(Number) ?? [])
    : null;
}

/** @param {string} text `1-3-4-2-5` or `13425`. */
function oneLine(text) {
  if (/^\d{1,3}(?:-\d{1,3}){2,}$/.test(text)) return [text.split("-").map(Number)];
  const digits = /^\d{2,10}$/.test(text) && [...text].map(Number);
  return digits && isPermutation(digits) ? [digits] : null;
}

/** @param {string} text A row, a column, pairs or a matrix, without brackets. */
function lines(text) {
  return text.includes("\n") && text.includes(";") ? null : numbersIn(text.split("\n"));
}

/** @param {string} text Lines such as `.X...`, `· ● · · ·` or `01000`. */
function grid(text) {
  const drawn = text.split("\n").map((line) => line.trim());
  const signs = `[${DOTS}${BLANKS}]`;
  const shape = new RegExp(`^(?:[01]{3,}|${signs}{3,}|${signs}(?: ${signs}){2,})$`);
  if (drawn.length < 2 || !drawn.every((line) => shape.test(line))) return null;
  return drawn.map((line) => [...line.replaceAll(" ", "")].map((sign) => Number(`${DOTS}1`.includes(sign))));
}

/** @param {string} text One LaTeX matrix, array or tabular. */
function latex(text) {
  const body = text.match(LATEX)?.[1].replace(/\\hline/g, " ");
  if (!body?.includes("&")) return null;
  const rows = body
    .replace(/\\\\\s*$/, "")
    .split("\\\\")
    .map((row) => row.split("&").map((cell) => cell.trim()));
  const isGrid = rows.flat().every((cell) => /^(?:\$?\\bullet\$?|\\cdot|)$/.test(cell));
  if (rows[0].length < 3 || !(isGrid || rows.flat().every((cell) => /^\d{1,9}$/.test(cell)))) return null;
  return rows.map((row) => row.map((cell) => Number(isGrid ? cell.includes("bullet") : cell)));
}

/** @param {string} text Two columns under the names of the axes, in either sequence. */
function underAxes(text) {
  const [header, ...rest] = text.split("\n").map((line) => line.trim());
  const [, first, delimiter, second] = header.match(/^([a-z]+)([,;\t ]) *([a-z]+)$/i) ?? [];
  const isSwapped = DOWN.test(first) && ACROSS.test(second);
  if (!delimiter || !(isSwapped || (ACROSS.test(first) && DOWN.test(second)))) return null;
  const pair = new RegExp(`^\\d+${delimiter} *\\d+$`);
  const pairs = rest.length > 2 && rest.every((line) => pair.test(line)) ? numbersIn(rest) : null;
  return pairs?.map((each) => (isSwapped ? each.reverse() : each)) ?? null;
}

/** @param {string} text A list or a list of lists in brackets, perhaps given a name. */
function literal(text) {
  const value = text.replace(NAME, "").replace(ENDING, "");
  const constructed = value.match(CONSTRUCTOR);
  const rows = bracketed(constructed ? (constructed[1] ?? constructed[2]) : value);
  return constructed && rows && rows.flat().length < 3 ? null : rows;
}

/** @param {string} text `[1 3 2]`, `[0 1 0; ...]`, `[[0, 1, 0], ...]`, or `(1, 1), (2, 3), ...` with or without braces. */
function bracketed(text) {
  const inside = /^(?:\(.*\)|\[.*\]|\{.*\})$/s.test(text) ? text.slice(1, -1).trim() : "";
  if (/^[-\d\s,;]+$/.test(inside)) {
    const rows = numbersIn(inside.replace(/;$/, "").split(/;\s*|\n/));
    return rows && isPermutation(rows.flat()) ? [rows.flat()] : rows;
  }
  const list = /\([\d ,]+\)|\[[\d ,]+\]|\{[\d ,]+\}/g;
  const lists = [inside, text].find((each) => each && /^[\s,]*$/.test(each.replace(list, "")))?.match(list);
  return lists ? numbersIn(lists.map((each) => each.slice(1, -1))) : null;
}

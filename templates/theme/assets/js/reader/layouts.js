// The ways to lay an array out. Each gives the rows of numbers in a text of its form, and null for any other text.
import { isPermutation } from "./arrays.js";

const NAME = /^[A-Za-z][\w :]*(?:\[\d*\])* *(?:=|<-)\s*/;
const ENDING = /(?<=[\])}]);?(?: +(?:(?:#|%|\/\/) [\w ,.]*|\/\* [\w ,.]* \*\/))?$/;
const CONSTRUCTOR = /^(?:(?:(?:np\.)?array|tensor)\((\[[^()]*\])(?:,\s*dtype=[\w.]+)?\)|c(\([^()]*\)))$/;
const ROW = /^-?\d{1,9}(?:(?:[ \t]*[,;]\s*|\s+)-?\d{1,9})*,?$/;
const LATEX = new RegExp(
  String.raw`^(?:\$\$?|\\\[)?\s*(?:[A-Za-z] *= *)?(?:\\left[([]\s*)?` +
    String.raw`\\begin\{(?:(?:array|tabular)\}\{[lcr| ]+|(?:[pbBvV]|small)?matrix)\}([^{}]*)\\end\{[A-Za-z]+\}` +
    String.raw`\s*(?:\\right[)\]]\s*)?(?:\$\$?|\\\])?$`,
);
const [DOTS, BLANKS] = ["Xx*#●•■", ".·○□"];
const [ACROSS, DOWN] = [/^(?:column|col|x|t|time)$/i, /^(?:row|y|f|frequency)$/i];

/**
 * Return the rows of numbers in a text, or null if it has none of the layouts.
 * @param {string} whole
 */
export function rowsIn(whole) {
  const text = whole.trim();
  return sheet(whole) ?? oneLine(text) ?? grid(text) ?? latex(text) ?? underAxes(text) ?? literal(text) ?? lines(text);
}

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

/**
 * Return rows as one, if they are the parts of a long row. Parts that have nearly no number twice are taken for a
 * damaged one, so that the error says what is wrong with it.
 * @param {number[][] | null} rows
 */
function unwrapped(rows) {
  const all = rows?.flat() ?? [];
  return new Set(all).size > 0.8 * all.length ? [all] : rows;
}

/** @param {string} text A row, a column, pairs or a matrix, without brackets. */
function lines(text) {
  if (text.includes("\n") && text.includes(";")) return null;
  const rows = numbersIn(text.split(/\n\s*/));
  // One number above longer rows is a count of some kind, and not the start of an array.
  return rows?.[0].length === 1 && rows.some((row) => row.length > 1) ? null : unwrapped(rows);
}

/** @param {string} text A spreadsheet's cells, with a dot or a 1 in some and others left empty. */
function sheet(text) {
  const delimiter = text.match(/[\t,;]/)?.[0];
  if (!delimiter) return null;
  const all = text.split("\n");
  const start = all.findIndex(Boolean);
  const rows = all
    .slice(start, all.findLastIndex(Boolean) + 1)
    .map((line) => line.replaceAll(" ", "").split(delimiter));
  const isDot = (/** @type {string} */ cell) => [...DOTS, "1"].includes(cell);
  if (rows.length < 3 || !rows.flat().includes("") || !rows.flat().every((cell) => !cell || isDot(cell))) return null;
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd > 0) throw new Error(`Line ${start + odd + 1}: this row has not as many cells as the first.`);
  return rows.map((row) => row.map((cell) => Number(isDot(cell))));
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
    return unwrapped(rows);
  }
  const list = /\([\d\s,]+\)|\[[\d\s,]+\]|\{[\d\s,]+\}/g;
  const lists = [inside, text].find((each) => each && /^[\s,]*$/.test(each.replace(list, "")))?.match(list);
  return lists ? numbersIn(lists.map((each) => each.slice(1, -1))) : null;
}

// @ts-nocheck
// Layouts that announce themselves. Each function returns rows, or null if the text is not of its kind.
import { fail, isNumber, tokens, wholeNumber } from "./numbers.js";

const KEYS = [
  "permutation",
  "classes",
  "arrays",
  "array",
  "perm",
  "pattern",
  "sequence",
  "matrix",
  "dots",
  "points",
  "data",
];
const COORDINATES = [
  ["x", "y"],
  ["column", "row"],
  ["col", "row"],
  ["time", "frequency"],
];
const ASIDE = /^(?:|#|unnamed: \d+|index|idx|id|no\.?|nr\.?|name|label|order|n|size|length|notes?|comments?)$/;

export function numbersOnly(line, entries) {
  const word = entries.find((entry) => !isNumber(entry));
  if (word !== undefined)
    fail(line, word === "" ? "an entry is empty" : `'${String(word).slice(0, 30)}' is not a whole number`);
  return { line, values: entries };
}

function rowsOfValue(value, certain) {
  if (typeof value !== "object" || value === null) return [];
  if (Array.isArray(value)) {
    if (value.some((item) => typeof item === "object" && item))
      return value.flatMap((item) => rowsOfValue(item, certain));
    return certain || value.filter(isNumber).length > 2 ? [numbersOnly(1, value)] : [];
  }
  const key = KEYS.find((name) => name in value);
  if (key) return rowsOfValue(typeof value[key] === "string" ? tokens(value[key]) : value[key], true);
  const point = COORDINATES.find((names) => names.every((name) => name in value));
  if (point)
    return [
      numbersOnly(
        1,
        point.map((name) => value[name]),
      ),
    ];
  if (Object.keys(value).every((name) => /^\d+$/.test(name)))
    return Object.entries(value).map(([x, y]) => numbersOnly(1, [Number(x), y]));
  return Object.values(value).flatMap((item) => rowsOfValue(item, false));
}

export function jsonRows(text) {
  if (!/^[\s[]*\{\s*"/.test(text)) return null;
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    fail(null, "This is not valid JSON");
  }
  return rowsOfValue(value, true);
}

export function sheetRows(text) {
  for (const delimiter of ",;\t|") {
    const cell = new RegExp(`[${delimiter}] *(?:"([^"]*)"|([^${delimiter}]*))`, "g");
    const split = (line) => Array.from(`${delimiter}${line}`.matchAll(cell), (match) => (match[1] ?? match[2]).trim());
    const records = text
      .split("\n")
      .map((line, index) => ({ line: index + 1, cells: split(line.replace(/^\||\|\s*$/g, "")) }))
      .filter(({ cells }) => cells.some((each) => /[^-: ]/.test(each)));
    const rows = rowsUnderHeader(records);
    if (rows) return rows;
  }
  return null;
}

function rowsUnderHeader(records) {
  const listIn = (cell) => tokens(cell.replace(/[()[\]{}]/g, " "));
  const isList = (cell) => listIn(cell).length > 2 && listIn(cell).every(isNumber);
  const isData = ({ cells }) => cells.some((cell) => wholeNumber(cell) !== null || isList(cell));
  const fromPandas = records.length > 1 && /^,0(?:,1|$)/.test(records[0].cells.join());
  const start = fromPandas ? 1 : records.findIndex(isData);
  const names = records[start - 1]?.cells.map((name) => name.toLowerCase()) ?? [];
  const data = records.slice(start);
  if (names.length < 2 || names.some((name) => /[=[{]|:$/.test(name)) || data[0].cells.length !== names.length)
    return null;

  const list = data[0].cells.findIndex(isList);
  if (list >= 0) return data.map(({ line, cells }) => numbersOnly(line, listIn(cells[list] ?? "")));
  const all = names.map((_, index) => index);
  const numbered = all.filter((index) => /^\D*\d+$/.test(names[index]));
  const columns =
    numbered.length > 2
      ? numbered
      : all.filter((index) => !ASIDE.test(names[index]) && wholeNumber(data[0].cells[index]) !== null);
  if (columns.length === 2 && /^(?:row|y|freq\w*|tone)$/.test(names[columns[0]])) columns.reverse();
  return data.map(({ line, cells }) =>
    numbersOnly(
      line,
      columns.map((index) => wholeNumber(cells[index] ?? "") ?? cells[index] ?? ""),
    ),
  );
}

/** A solver's `x[1] = 3` lines, or a dict. */
export function assignmentRows(text) {
  const pairs = [...text.matchAll(/(?:\b[A-Za-z]\w*?[_[(]?|[{,]\s*)(\d+)[\])]?\s*(?:=|:|->)\s*(\d+)\b/g)];
  if (pairs.length < 3 || /\d[ \t,;]+\d+[ \t,;]+\d/.test(text)) return null;
  return pairs.map((pair) => ({ line: 1, values: [Number(pair[1]), Number(pair[2])] }));
}

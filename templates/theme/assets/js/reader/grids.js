// @ts-nocheck
// Arrays drawn with characters, such as `.X..` or `· ● · ·`.
import { oneBased } from "./numbers.js";

const DOTS = "Xx*●•oO#@■█Q⬤1";
const NUMBERED = /^ *(\d+)(?: *[:|,;\t]| )(\D+)$/;

function cellsOf(line) {
  if (!/^[Xx*●•oO#@■█Q⬤1.·\-_○□◦∘0 \t|,;]+$/.test(line) || /^[-_ |,;\t]*$/.test(line)) return null;
  const delimiter = line.match(/[,;\t]/)?.[0] ?? (line.split("|").length > 4 && "|");
  const cells = delimiter
    ? line
        .replace(/^ *\||\| *$/g, "")
        .split(delimiter)
        .map((cell) => cell.trim())
    : [...line.replace(/[ |]/g, "")];
  return cells.map((cell) => Number(cell !== "" && DOTS.includes(cell)));
}

const isPicture = (rows) => new Set(rows.map(({ values }) => values.indexOf(1))).size > 1;

/** Rows that begin with their numbers, which may run downwards or upwards. */
function numberedRows(lines) {
  const rows = lines.flatMap((line, index) => {
    const [, height, rest = ""] = line.match(NUMBERED) ?? [];
    return cellsOf(rest) ? [{ line: index + 1, values: cellsOf(rest), height: Number(height) }] : [];
  });
  if (!isPicture(rows)) return null;
  oneBased({ line: rows[0].line, values: rows.map(({ height }) => height) });
  return rows.sort((a, b) => a.height - b.height);
}

export function gridRows(text) {
  const lines = text.split("\n");
  const rows =
    numberedRows(lines) ??
    lines.map((line, index) => ({ line: index + 1, values: cellsOf(line) })).filter(({ values }) => values);
  return isPicture(rows) && rows.every(({ values }) => values.length > 2) && !/^\s*\d*[2-9]\d*\s*$/m.test(text)
    ? rows
    : null;
}

// Arrays drawn with characters, such as `.X..` or `· ● · ·`.
import { isPermutation } from "./numbers.js";

const DOTS = "Xx*●•oO#@■█Q⬤1";
const NUMBERED = /^ *(\d+)(?: *[:|,;\t]| ) *(\D+)$/;

function cellsOf(line) {
  if (!/^[Xx*●•oO#@■█Q⬤1.·\-_○□◦∘0 \t|,;]+$/.test(line) || /^[-_ |,;\t]*$/.test(line)) return null;
  const delimiter = line.match(/[,;\t]/)?.[0] ?? (line.split("|").length > 4 && "|");
  const cells = delimiter ? line.replace(/^ *\||\| *$/g, "").split(delimiter).map((cell) => cell.trim()) : [...line.replace(/[ |]/g, "")];
  return cells.map((cell) => Number(cell !== "" && DOTS.includes(cell)));
}

/** Rows that begin with their numbers, which may run downwards or upwards. */
function numberedRows(lines) {
  const rows = lines.flatMap((line, index) => {
    const [, height, rest = ""] = line.match(NUMBERED) ?? [];
    return cellsOf(rest) ? [{ line: index + 1, values: cellsOf(rest), height: Number(height) }] : [];
  });
  return rows.length > 1 && isPermutation(rows.map(({ height }) => height)) ? rows.sort((a, b) => a.height - b.height) : null;
}

export function gridRows(text) {
  const lines = text.split("\n");
  const rows = numberedRows(lines) ?? lines.map((line, index) => ({ line: index + 1, values: cellsOf(line) })).filter(({ values }) => values);
  const drawn = rows.length > 1 && new Set(rows.map(({ values }) => values.indexOf(1))).size > 1;
  return drawn && rows.every(({ values }) => values.length > 2) && !/^\s*\d*[2-9]\d*\s*$/m.test(text) ? rows : null;
}

// @ts-nocheck
// Rows of numbers in source code, in brackets and in prose.
import { numbersOnly } from "./layouts.js";
import { fail, isNumber, isPermutation, resemblesPermutation, tokens } from "./numbers.js";

const DAMAGED = /^(?:[+-]?\d+(?:\.\d+|\p{L}\w?|[?*])|\?+|\.\.\.|nan|NaN|NA|null|None|[lIO]\d+)$/u;
const MEASUREMENT = /^[\d.]+(?:[mnuμ]?s|st|nd|rd|th)$/;

// A list of YAML or Markdown with one entry to a line. A second dash begins a list within a list.
const BULLETS = /^[ \t]*(?:- +)?[-*] +-?[\w.?]+ *(?:\n[ \t]*[-*] +-?[\w.?]+ *$)+/gm;

/** Beside numbers, truth values are remarks on an array. Elsewhere they are the cells of a matrix. */
const asBits = (text) =>
  /(?:\b(?:true|false)\b[ \t,;"]*){3}/i.test(text)
    ? text.replace(/^[^\d\n]+$/gm, (line) => line.replace(/\btrue\b/gi, "1").replace(/\bfalse\b/gi, "0"))
    : text;

/** Drop comments and type names, write truth values and bulleted lists as literals, and join continued lines. */
export const withoutSyntax = (text) =>
  asBits(text)
    .replace(/\/\*[\s\S]*?\*\//g, (comment) => comment.replace(/[^\n]/g, ""))
    .replace(/(?<![^\s;,\])}])(?:\/\/|%|!|#(?!define\b|\d+[:.) ])).*/g, "")
    .replace(/\b(?:np|numpy)\.(?:u?int|float)\d*\(([\d.]+)\)/g, "$1")
    .replace(/\b(?:shape|dtype)=(?:\([\d, ]*\)|[\w.]+)|\binteger *:: *(?=\d)/gi, "")
    .replace(/\\(?:begin|end)\{\w+\*?\}(?:\{[lcr| ]*\})?|\\(?:left|right|hline)\b/g, " ")
    .replace(BULLETS, (block) => `[${block.replace(/[-*] +|\n/g, " ")}]${block.replace(/./g, "")}`)
    .replace(/(?:&|(?<!\d)\.\.\.|(?<!\\)\\)[ \t]*\n/g, " ");

export function textRows(text) {
  const lineAt = (position) => text.slice(0, position).split("\n").length;
  const gap = text.match(/\d *([,;]) *\1[ ,;]*\d/);
  if (gap) fail(lineAt(gap.index), "an entry is empty");
  const open = text.match(/[[({][\s\d,;.]*\d[\s,;]*$/);
  if (open) fail(lineAt(open.index), `the '${open[0][0]}' is never closed; is the input cut short?`);

  const groups = [...text.matchAll(/[[({]([^[\](){}]*)[\])}]/g)];
  const bracketed = groups.flatMap((group) =>
    rowsInBrackets(group[1], lineAt(group.index), /\w/.test(text[group.index - 1] ?? "")),
  );
  const outside = text
    .replace(/[[({][\s\d,;.|/]*[\])}]/g, (group) => ` ${group.replace(/[^\n]/g, "")}`)
    .replace(/[[\](){}]/g, " ");
  const loose = outside.split("\n").flatMap((line, index) => rowsInLine(line, index + 1));
  const pairs = bracketed.filter(({ values }) => values.length === 2);
  const long = bracketed.filter(
    ({ values, attached }) => values.length > 2 && (!attached || resemblesPermutation(values)),
  );
  if (long.length) return long;
  if (pairs.length > 2) return pairs;
  return loose.length ? loose : bracketed.filter(({ attached }) => !attached);
}

function rowsInBrackets(content, line, attached) {
  const found = tokens(content);
  const numbers = found.filter(isNumber);
  if (numbers.length < found.length) {
    if (numbers.length > 2 * (found.length - numbers.length) && !attached && !/[:=]/.test(content))
      numbersOnly(line, found);
    return [];
  }
  const pieces = content
    .split(/[;\n|]/)
    .map(tokens)
    .filter((values) => values.length);
  const isMatrix =
    !isPermutation(numbers) && pieces.length > 1 && pieces.every((values) => values.length === pieces[0].length);
  return (isMatrix ? pieces : [numbers])
    .filter((values) => values.length)
    .map((values) => ({ line, values, attached }));
}

function rowsInLine(text, line) {
  const spaced = text
    .replace(/^\s*\d+[.):]\s(?!\s*\d+\.(?:\s|$))/, "")
    .replace(/(?<=[=:<>])(?<!\d:)(?=\d+[ ,;]+\d)|(?<=\d)(?=[<>])/g, " ");
  const found = tokens(spaced);
  if (found.every(isNumber)) return found.length ? [{ line, values: found, bare: true }] : [];
  const runs = [[]];
  for (const token of found) isNumber(token) ? runs.at(-1).push(token) : runs.push([]);
  const words = found.filter((token) => !isNumber(token));
  words.forEach((word, k) => {
    const both = [...runs[k], ...runs[k + 1]];
    const inside = runs[k].length && runs[k + 1].length && !/[:=]$/.test(word) && both.length > 2;
    const splitsRow = inside && new Set(both).size === both.length && Math.max(...both) <= both.length + 1;
    if (splitsRow || (both.length > 2 && DAMAGED.test(word) && !MEASUREMENT.test(word))) numbersOnly(line, [word]);
  });
  const isArray = (run) => run.length > 2 && (resemblesPermutation(run) || run.length > Math.max(3, 2 * words.length));
  return runs.filter(isArray).map((values) => ({ line, values }));
}

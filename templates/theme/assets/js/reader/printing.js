// Taking away what a program or a spreadsheet prints around an array. Every line keeps its number, for the errors.

const PROMPT = /^>> *[A-Za-z]\w* *$/;
const NAME_AND_SIZE = /^ *(?:[A-Za-z]\w* *=(?: *\d+×\d+)?|\d+×\d+ [a-z][a-z\d ]*) *$/;
const NAME_BEFORE_ROW = /^ *[A-Za-z]\w* *= *(?=\d+ +\d)/;
const COLUMNS = /^ *Columns? \d+(?: (?:through|and) \d+)?:? *$/;
const INDEX = /^ *\[\d+\] +(?=\d)/;
const HEADING = /^"?\p{L}[\p{L}\p{M} _/-]*(?:\d{1,3}|#|\([\p{L} ]+\))?:?"?$/u;
const DECIMAL = /(?<![\w.])\d+\.\d*(?:e[+-]\d\d)?(?![\w.])/g;

/**
 * Return a text with its whole numbers written plainly, and without its headings.
 * @param {string} text
 */
export function bare(text) {
  const lines = plainNumbers(text).split("\n");
  // R begins each line with the index of its first entry.
  if (lines.every((line) => INDEX.test(line) || !line.trim())) return lines.map((l) => l.replace(INDEX, "")).join("\n");

  const start = lines.findIndex((line) => line.trim() && !PROMPT.test(line) && !NAME_AND_SIZE.test(line));
  // MATLAB and Octave print a name, and then a long row in parts.
  const body = lines.map((line, k) => (k < start || COLUMNS.test(line) ? "" : line));
  if (start >= 0) body[start] = body[start].replace(NAME_BEFORE_ROW, "");
  const [first, ...rest] = body.map((line) => line.trim()).filter(Boolean);
  const isColumn =
    rest.length > 2 && rest.every((line) => /^\S+$/.test(line)) && rest.some((line) => /^\d+$/.test(line));
  if (isColumn && HEADING.test(first)) body[body.findIndex((line) => line.trim())] = "";
  return body.join("\n");
}

/** @param {string} text It may have `3.00`, `3.0e+00`, NumPy's `[3. 1.]` or `np.int64(3)`, or `True`. */
function plainNumbers(text) {
  // Outside brackets, `3.` may number an item of a list.
  const isBracketed = /\[ *\d+\./.test(text);
  const isWhole = (/** @type {string} */ number) =>
    Number.isInteger(Number(number)) && (isBracketed || !number.endsWith("."));
  return text
    .replace(DECIMAL, (number) => (isWhole(number) ? String(Number(number)) : number))
    .replace(/\bnp\.(?:u?int|float)\d+\((\d+)\)/g, "$1")
    .replace(/\b(?:True|False)\b/g, (word) => (word === "True" ? "1" : "0"));
}

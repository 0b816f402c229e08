// @ts-nocheck
// Whole numbers as programs print them, and rows of them: { line, values }.

export function fail(line, cause) {
  throw new Error(line ? `Line ${line}: ${cause}.` : `${cause}.`);
}

export function wholeNumber(word) {
  const plain = word.replace(/^(\d+)(?:[uU][lL]{0,2}|L{1,2}|_\w+|[ui](?:8|16|32|64))$/, "$1");
  const readable = /^(?:[+-]?\d+(?:\.\d*)?(?:e[+-]?\d{1,2})?|0x[0-9a-f]{1,8})$/i.test(plain);
  return readable && Number.isInteger(Number(plain)) ? Number(plain) : null;
}

export const isNumber = (token) => typeof token === "number";

/** Split a text into its numbers and its words. */
export function tokens(text) {
  const isChain = (word) => /^\d+(?:(?:-\d+){2,}|(?::\d+){3,})$/.test(word) && !/^\d{4}-\d\d-\d\d$/.test(word);
  const words = text.split(/[\s,;|&/"'`$\\]+|->|→/).filter(Boolean);
  return words.flatMap((word) => (isChain(word) ? word.split(/[-:]/).map(Number) : (wholeNumber(word) ?? word)));
}

export function isPermutation(values) {
  const base = values.includes(0) ? 0 : 1;
  return (
    values.length > 0 &&
    new Set(values).size === values.length &&
    values.every((v) => v >= base && v < base + values.length)
  );
}

/** Tell whether most of the values are different, and small enough for a permutation of that length. */
export const resemblesPermutation = (values) =>
  5 * new Set(values.filter((value) => value >= 0 && value <= values.length + 1)).size >= 3 * values.length;

/** Return a 0- or 1-based permutation as a 1-based one, or say what is wrong with it. */
export function oneBased({ line, values }) {
  const base = values.includes(0) ? 0 : 1;
  if (isPermutation(values)) return values.map((value) => value + 1 - base);
  const [seen, repeated] = [new Set(), new Set()];
  for (const value of values) (seen.has(value) ? repeated : seen).add(value);
  const faults = {
    repeated: [...repeated],
    "out of range": [...seen].filter((value) => value < base || value >= base + values.length),
    missing: values.map((_, k) => k + base).filter((value) => !seen.has(value)),
  };
  const causes = Object.entries(faults).filter(([, found]) => found.length);
  const told = causes.map(([cause, found]) => `${cause}: ${found.slice(0, 12).join(", ")}`).join("; ");
  return fail(line, `this is not a permutation of ${base}..${base + values.length - 1} (${told})`);
}

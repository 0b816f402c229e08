// An array as a BibTeX entry. Its author, year and note come from site_builder/pages/citation.py.
import { carrying, root } from "../addresses.js";
import { canonical, symmetryBetween } from "../math/permutation.js";

// This lets the entry work in a document that loads neither the url package nor hyperref.
const PREAMBLE = String.raw`@preamble{"\providecommand{\url}[1]{\texttt{\detokenize{#1}}}"}`;

/**
 * BibTeX counts braces even after a backslash, so they are among the signs that are written by name.
 * @type {Record<string, string>}
 */
const BY_NAME = {
  "\\": "textbackslash",
  "{": "textbraceleft",
  "}": "textbraceright",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

/**
 * Return plain text as LaTeX that prints it and that is safe in a BibTeX field.
 * @param {string} text
 */
const latex = (text) =>
  text.replace(/[\\{}~^<>|&%$#_]/g, (sign) => (BY_NAME[sign] ? `{\\${BY_NAME[sign]}}` : `\\${sign}`));

/**
 * Return the entry. Its address is the label and a symmetry if this site resolves the label, and else the whole array.
 * @param {Permutation} f
 * @param {string | null} label
 * @param {boolean} listed Whether the site lists the array's class.
 * @param {Site} site
 */
export function citation(f, label, listed, site) {
  const symmetry = symmetryBetween(canonical(f), f) ?? "identity";
  const turned = symmetry !== "identity";
  const query = carrying(listed && label ? { label, ...(turned && { symmetry }) } : { p: f.join(",") });
  const url = `${site.url ? site.url.replace(/\/?$/, "/") : root.href}array/${query}`;
  // Inner braces keep BibTeX from changing names and capitals. Plain styles ignore `url`, but print `howpublished`.
  const fields = {
    author: site.cited.author,
    title: label ? `{Costas array class ${label}}` : `{A permutation of order ${f.length}}`,
    year: site.cited.year,
    note: site.cited.note,
    howpublished: /[%#]/.test(url) ? `\\texttt{${latex(url)}}` : `\\url{${url}}`,
    url,
  };
  const lines = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}}`);
  return `@misc{costas-${label ?? "permutation"},\n${lines.join(",\n")}\n}\n${PREAMBLE}`;
}

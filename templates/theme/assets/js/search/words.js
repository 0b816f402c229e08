// Finding words in the site's text, which site_builder/pages/searching.py has indexed.
import { address } from "../addresses.js";
import { dataFile } from "../data.js";
import { LoadError } from "../errors.js";
import { loadScript } from "../ui/dom.js";

/**
 * A page, with the `badge` of its heading, or a section of the page whose title is `page`.
 * Its text has a paragraph to a line.
 * @typedef {{ location: string, title: string, text: string, page?: string, badge?: string }} Entry
 */

/** @type {SearchIndex | undefined} */
let index;

/**
 * Return the words of a text, without capitals or accents. Any dash or other sign divides them.
 * @param {string} text
 * @returns {string[]}
 */
const wordsOf = (text) =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** @param {string} text */
function stemsOf(text) {
  const { Token, stemmer, stopWordFilter } = window.lunr;
  const tokens = wordsOf(text).map((word) => new Token(word));
  return new Set(tokens.filter(stopWordFilter).map(stemmer).map(String));
}

/** @returns {Promise<Entry[]>} */
async function loadEntries() {
  try {
    const [file] = await Promise.all([dataFile("../search/search_index.json"), loadScript(address("search/lunr.js"))]);
    return file.docs;
  } catch {
    throw new LoadError("The search index could not be loaded.");
  }
}

/** @param {Entry[]} entries */
const indexOf = (entries) =>
  window.lunr((builder) => {
    builder.pipeline.remove(window.lunr.trimmer); // It would take every letter that is not Latin for punctuation.
    builder.field("title", { boost: 10 });
    builder.field("text");
    for (const [id, { title, text }] of entries.entries())
      builder.add({ id, title: wordsOf(title), text: wordsOf(text) });
  });

/**
 * Return the entries that hold any of a text's words. First come those with the text as their title, then those that
 * hold the most of its words, and among these the best by lunr's score.
 * @param {string} text
 * @returns {Promise<Entry[]>}
 */
export async function entriesFor(text) {
  const [entries, words] = [await loadEntries(), wordsOf(text)];
  index ??= indexOf(entries);
  const matches = words.length ? index.query((query) => query.term(words)) : [];
  const held = new Map(
    matches.map(({ ref, matchData }) => [entries[Number(ref)], Object.keys(matchData.metadata).length]),
  );

  /** @param {Entry} entry */
  const rank = (entry) => {
    const isTitle = String(wordsOf(entry.title)) === String(words);
    return isTitle ? words.length + (entry.page ? 1 : 2) : (held.get(entry) ?? 0);
  };
  const ranked = [...new Set([...held.keys(), ...entries])].map((entry) => ({ entry, rank: rank(entry) }));
  return ranked
    .filter(({ rank }) => rank)
    .sort((a, b) => b.rank - a.rank)
    .map(({ entry }) => entry);
}

/**
 * Return the first of an entry's paragraphs with the most of the words that its title lacks. It is never cut short.
 * @param {Entry} entry
 * @param {string} text What was searched for.
 */
export function snippet(entry, text) {
  const inTitle = stemsOf(entry.title);
  const wanted = [...stemsOf(text)].filter((stem) => !inTitle.has(stem));
  const paragraphs = entry.text.split("\n");
  const counts = paragraphs.map(stemsOf).map((stems) => wanted.filter((stem) => stems.has(stem)).length);
  return paragraphs[counts.indexOf(Math.max(...counts))];
}

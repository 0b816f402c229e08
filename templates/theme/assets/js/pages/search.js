// The search page. Its index is fetched only when there is something to look for.
import { address, arrayAddress, followAddress, LABEL, labelAddress, showQuery } from "../addresses.js";
import { resolve } from "../array/lookup.js";
import { readArray } from "../reader/index.js";
import { entriesFor, snippet } from "../search/words.js";
import { answering } from "../ui/answering.js";
import { byId, control, counted, element, formById, link } from "../ui/dom.js";

const MOST_RESULTS = 30;

/**
 * @param {string} href
 * @param {string} title
 * @param {string} [text]
 */
const result = (href, title, text) =>
  element("li", {}, link(href, title), text ? element("p", { class: "quiet" }, text) : null);

/** @param {string} text */
function asArray(text) {
  try {
    const f = readArray(text);
    return [result(arrayAddress(f), f.length > 40 ? `An array of order ${f.length}` : `The array ${f.join(" ")}`)];
  } catch {
    return [];
  }
}

/**
 * Return how many results a text has, and the first of them. A bare number's order comes first, and then the array.
 * @param {string} text
 * @returns {Promise<[number, HTMLElement[]]>}
 */
async function resultsFor(text) {
  const [arrays, isNumber] = [asArray(text), /^\d+$/.test(text)];
  if (arrays.length && !isNumber) return [1, arrays];
  const entries = await entriesFor(text);
  const order = entries.filter(({ location }) => location === `orders/${text}/`);
  const shown = [...new Set([...order, ...entries])].slice(0, MOST_RESULTS - arrays.length).map((entry) => {
    const title = [entry.title, entry.page, entry.badge].filter(Boolean).join(" · ");
    return result(address(entry.location), title, snippet(entry, text));
  });
  shown.splice(order.length, 0, ...arrays);
  return [entries.length + arrays.length, shown];
}

/**
 * A label that no class has is an error that says so.
 * @param {string} label
 * @param {AbortSignal} signal
 * @returns {Promise<[number, HTMLElement[]]>}
 */
async function resultsForLabel(label, signal) {
  await resolve(label, signal);
  return [1, [result(labelAddress(label), `The class ${label}`)]];
}

const search = answering(byId("error"), async ({ wait, signal }, /** @type {string} */ text) => {
  byId("results").replaceChildren();
  byId("count").textContent = text && "Searching…";
  if (!text) return;
  const label = text.toLowerCase();
  const finding = LABEL.test(label) ? resultsForLabel(label, signal) : resultsFor(text);
  const [count, shown] = await wait(finding.finally(() => signal.aborted || byId("count").replaceChildren()));
  byId("results").replaceChildren(...shown);
  byId("count").textContent =
    counted(count, "result") + (count > shown.length ? `; these are the first ${shown.length}` : "");
});

const box = control(formById("search"), "q");
byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  showQuery({ q: box.value });
  search(box.value.trim());
});
followAddress((entries) => {
  box.value = entries.get("q") ?? box.value;
  search(box.value.trim());
});

// Site search over MkDocs' index, which is fetched only when there is something to look for.
import { address, arrayAddress, LABEL, labelAddress, showQuery } from "../addresses.js";
import { readArray } from "../reader/index.js";
import { byId, control, counted, element, formById, link, loadScript } from "../ui/dom.js";

const MOST_RESULTS = 30;

/** @typedef {{ location: string, title: string, text: string }} Page */

/** @type {ReturnType<typeof startEngine> | undefined} */
let engine;

async function startEngine() {
  const [{ docs }] = await Promise.all([
    fetch(address("search/search_index.json")).then((response) => response.json()),
    loadScript(address("search/lunr.js")),
  ]);
  const pages = /** @type {Page[]} */ (docs).filter((page) => page.text && !page.location.startsWith("search/"));
  const index = window.lunr((builder) => {
    builder.field("title", { boost: 10 });
    builder.field("text");
    for (const [id, { title, text }] of pages.entries()) builder.add({ id, title, text });
  });
  return { index, pages };
}

/**
 * An array, a label or a bare number leads straight to its page.
 * @param {string} text
 * @param {Page[]} pages
 * @returns {Page[]}
 */
function direct(text, pages) {
  if (LABEL.test(text)) return [{ location: labelAddress(text), title: `The class ${text}`, text: "" }];
  if (/^\d+$/.test(text)) return pages.filter((page) => page.location === `orders/${text}/`);
  try {
    return [{ location: arrayAddress(readArray(text)), title: `The array ${readArray(text).join(" ")}`, text: "" }];
  } catch {
    return [];
  }
}

/** @param {string} text */
async function search(text) {
  byId("count").textContent = "Searching…";
  engine ??= startEngine();
  const { index, pages } = await engine;
  const matches = index.query((query) => query.term(window.lunr.tokenizer(text))).map(({ ref }) => pages[Number(ref)]);
  const found = [...new Set([...direct(text.trim(), pages), ...matches])];

  /** @param {Page} page */
  const item = (page) =>
    element(
      "li",
      {},
      link(address(page.location), page.title),
      element("p", { class: "quiet" }, page.text.slice(0, 200)),
    );
  byId("results").replaceChildren(...found.slice(0, MOST_RESULTS).map(item));
  byId("count").textContent =
    counted(found.length, "result") + (found.length > MOST_RESULTS ? `; these are the first ${MOST_RESULTS}` : "");
}

const box = control(formById("search"), "q");
const run = () => search(box.value).catch(() => byId("count").replaceChildren("The search index could not be loaded."));
byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  showQuery({ q: box.value });
  run();
});
box.value ||= new URLSearchParams(location.search).get("q") ?? "";
if (box.value) run();

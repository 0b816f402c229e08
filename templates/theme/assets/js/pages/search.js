// Site search over MkDocs' index, which is fetched only when there is something to look for.
import { LABEL, address, arrayAddress, labelAddress, showQuery } from "../addresses.js";
import { readArray } from "../reader/index.js";
import { byId, counted, element, link, loadScript } from "../ui/dom.js";

const MOST_RESULTS = 30;
let engine = null;

async function startEngine() {
  const [{ docs }] = await Promise.all([fetch(address("search/search_index.json")).then((response) => response.json()), loadScript(address("search/lunr.js"))]);
  const pages = docs.filter((page) => page.text && !page.location.startsWith("search/"));
  const index = window.lunr(function () {
    this.field("title", { boost: 10 });
    this.field("text");
    pages.forEach((page, id) => this.add({ id, title: page.title, text: page.text }));
  });
  return { index, pages };
}

/** An array, a label or a bare number leads straight to its page. */
function direct(text, pages) {
  if (LABEL.test(text)) return [{ url: labelAddress(text), title: `The class ${text}`, text: "" }];
  if (/^\d+$/.test(text)) return pages.filter((page) => page.location === `orders/${text}/`);
  try {
    return [{ url: arrayAddress(readArray(text)), title: `The array ${readArray(text).join(" ")}`, text: "" }];
  } catch {
    return [];
  }
}

async function search(text) {
  byId("count").textContent = "Searching…";
  const { index, pages } = await (engine ??= startEngine());
  const matches = index.query((query) => query.term(window.lunr.tokenizer(text))).map(({ ref }) => pages[ref]);
  const found = [...new Set([...direct(text.trim(), pages), ...matches])];
  const item = (page) => element("li", {}, link(page.url ?? address(page.location), page.title), element("p", { class: "quiet" }, page.text.slice(0, 200)));
  byId("results").replaceChildren(...found.slice(0, MOST_RESULTS).map(item));
  byId("count").textContent = counted(found.length, "result") + (found.length > MOST_RESULTS ? `; these are the first ${MOST_RESULTS}` : "");
}

const box = byId("search").elements.q;
const run = () => search(box.value).catch(() => (byId("count").textContent = "The search index could not be loaded."));
byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  showQuery({ q: box.value });
  run();
});
box.value ||= new URLSearchParams(location.search).get("q") ?? "";
if (box.value) run();

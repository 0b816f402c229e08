// The page of one permutation, at ?p=1,3,4,2,5 or at ?label=...&symmetry=....
import { address, followAddress, showQuery } from "../addresses.js";
import { inBackground } from "../array/background.js";
import { citation } from "../array/citation.js";
import { lookUp, resolve } from "../array/lookup.js";
import { measures } from "../array/measures.js";
import { clearPictures, drawPictures } from "../array/pictures.js";
import { clearSignal, showSignal } from "../array/signal.js";
import { standing } from "../array/standing.js";
import { command, offer } from "../array/takeaway.js";
import { dataFile } from "../data.js";
import { image, isCostas, label, SYMMETRIES, same } from "../math/permutation.js";
import { answering } from "../ui/answering.js";
import { byId, element, link } from "../ui/dom.js";
import { editor, verdict } from "../ui/editor.js";
import "../ui/paste.js";

/** @typedef {import("../ui/answering.js").Question} Question */

const LARGEST_DRAWN_AT_ONCE = 100;

/** @type {Site} */
const site = JSON.parse(byId("sheet").dataset.site ?? "");
/** @type {{ f: Permutation, query: URLSearchParams }} The array that the address gave, before any edit. */
let opened;

/** Wait until the browser has shown what the page now holds. A hidden page is not painted, so there it is no wait. */
const painted = () =>
  new Promise((done) => (document.hidden ? done(null) : requestAnimationFrame(() => setTimeout(done))));

/** @param {string} text */
function showHeading(text) {
  byId("heading").textContent = text;
  document.title = `${text} · ${site.title}`;
}

/**
 * Show what is known of an array at first sight, and nothing of the array before it.
 * @param {Sheet} sheet
 */
function begin(sheet) {
  const { permutation: f, order: n } = sheet;
  byId("kicker").replaceChildren(n <= site.lastOrder ? link(address(`orders/${n}/`), `Order ${n}`) : `Order ${n}`);
  showHeading(sheet.is_costas ? "A Costas array" : "A permutation");
  byId("verdict").textContent = verdict(f);
  byId("permutation").textContent = f.join(" ");
  for (const id of ["standing", "command", "citation"]) byId(id).replaceChildren();
  byId("analyses").replaceChildren(element("p", { class: "quiet" }, "The measures are not here yet."));
  clearPictures();
  clearSignal(f);
  offer(sheet);
  byId("sheet").hidden = false;
}

/**
 * Name an array, and say what makes it.
 * @param {Question} question
 * @param {Sheet} sheet
 */
async function identify({ wait }, sheet) {
  const { permutation: f, is_costas: costas } = sheet;
  sheet.label = costas ? await wait(label(f)) : null;
  if (sheet.label) showHeading(sheet.label);
  const lookingUp = costas ? lookUp(f, site.lastOrder) : { order: null, known: null, recipes: [] };
  const [plugins, notable, found] = await wait(
    Promise.all([dataFile("plugins.json"), dataFile("notable.json"), lookingUp]),
  );
  const stored = found.known?.stored ?? null;
  sheet.label = stored?.label ?? sheet.label;
  sheet.constructions = found.recipes;
  if (sheet.label) showHeading(sheet.label);
  if (costas) byId("standing").replaceChildren(...standing(f, found, plugins, notable));
  byId("command").textContent = command(f, found.recipes);
  byId("citation").textContent = citation(f, sheet.label, found.known !== null, site);
  return { plugins, stored };
}

/**
 * Fill the page for a permutation. The grid and its name come first, and the rest when it is computed.
 * @param {Question} question
 * @param {Permutation} f
 */
async function show(question, f) {
  const { wait } = question;
  /** @type {Sheet} */
  const sheet = { permutation: f, order: f.length, is_costas: isCostas(f) };
  begin(sheet);
  const identifying = identify(question, sheet);
  // The pictures of a large array keep the browser busy for a while, so its name is painted before they start.
  if (f.length > LARGEST_DRAWN_AT_ONCE) await wait(identifying.then(painted, painted));
  drawPictures(f);
  const analysing = inBackground("analyse", f);
  showSignal();
  const [analyses, { plugins, stored }] = await wait(Promise.all([analysing, identifying]));
  byId("analyses").replaceChildren(...measures(plugins, analyses, stored));
  offer({ ...sheet, analyses });
}

/**
 * Show the array that an address stands for, if it names one.
 * @param {Question} question
 * @param {URLSearchParams} query
 */
async function open(question, query) {
  byId("sheet").hidden = true;
  byId("kicker").textContent = "Look up";
  showHeading("An array");
  const [wanted, symmetry] = [query.get("p") || query.get("label"), query.get("symmetry") || "identity"];
  if (!wanted) return;
  if (!SYMMETRIES.includes(symmetry)) throw new Error(`'${symmetry}' is not one of ${SYMMETRIES.join(", ")}.`);
  const f = image(await question.wait(resolve(wanted, question.signal)), symmetry);
  opened = { f, query: new URLSearchParams([...query].filter(([, value]) => value)) };
  grid.open(f);
  await show(question, f);
  // The browser looked for this section while the sheet was still hidden.
  if (query.has("signal")) byId("signal").scrollIntoView();
}

const ask = answering(byId("problem"), (question, /** @type {Permutation | URLSearchParams} */ what) =>
  what instanceof URLSearchParams ? open(question, what) : show(question, what),
);
const grid = editor(byId("editor"), (f) => {
  showQuery(same(f, opened.f) ? opened.query : { p: f.join(",") });
  ask(f);
});
followAddress(ask);

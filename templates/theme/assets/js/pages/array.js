// The page of one permutation, at ?p=1,3,4,2,5 or ?label=...
import { address, followAddress, showQuery } from "../addresses.js";
import { inBackground } from "../array/background.js";
import { citation } from "../array/citation.js";
import { lookUp, resolve } from "../array/lookup.js";
import { measures } from "../array/measures.js";
import { drawMaps, drawPictures } from "../array/pictures.js";
import { showSignal } from "../array/signal.js";
import { standing } from "../array/standing.js";
import { CODE, command, svg } from "../array/takeaway.js";
import { dataFile } from "../data.js";
import { isCostas, label } from "../math/permutation.js";
import { byId, download, link, messageOf, onButton } from "../ui/dom.js";
import { editor, verdict } from "../ui/editor.js";
import "../ui/paste.js";
import { onThemeChange } from "../ui/theme.js";

const LARGEST_DRAWN_AT_ONCE = 100;

/** @type {Site} */
const site = JSON.parse(byId("sheet").dataset.site ?? "");
/** @type {{ permutation: Permutation, order: number, is_costas: boolean, label?: string | null }} */
let sheet;
let language = "Python";

/** @param {unknown} error */
const report = (error) => byId("problem").replaceChildren(messageOf(error));

/** Wait until the browser has shown what the page now holds. A hidden page is not painted, so there it is no wait. */
const painted = () =>
  new Promise((done) => (document.hidden ? done(null) : requestAnimationFrame(() => setTimeout(done))));

function showCode() {
  for (const button of byId("languages").querySelectorAll("button"))
    button.ariaPressed = String(button.value === language);
  byId("code").className = `language-${language.toLowerCase()}`;
  byId("code").textContent = CODE[language](sheet.permutation);
}

/**
 * Name an array, and say what makes it.
 * @param {typeof sheet} current
 */
async function identify(current) {
  const { permutation: f, is_costas: costas } = current;
  const [hashed, plugins, notable, found] = await Promise.all([
    costas ? label(f) : null,
    dataFile("plugins.json"),
    dataFile("notable.json"),
    costas ? lookUp(f, site.lastOrder) : { order: null, known: null, recipes: [] },
  ]);
  const stored = found.known?.stored ?? null;
  if (sheet !== current) return { plugins, stored }; // A later edit has taken over.
  Object.assign(sheet, { label: stored?.label ?? hashed, constructions: found.recipes });
  byId("heading").textContent = sheet.label ?? (costas ? "A Costas array" : "A permutation");
  document.title = `${byId("heading").textContent} · ${site.title}`;
  if (costas) byId("standing").replaceChildren(...standing(f, found, plugins, notable));
  byId("command").textContent = command(f, found.recipes);
  byId("citation").textContent = citation(f, sheet.label ?? null, found.known !== null, site);
  return { plugins, stored };
}

/**
 * Fill the page for a permutation. The grid and its name come first, and the rest when it is computed.
 * @param {Permutation} f
 */
async function show(f) {
  sheet = { permutation: f, order: f.length, is_costas: isCostas(f) };
  const current = sheet;
  byId("kicker").replaceChildren(
    f.length <= site.lastOrder ? link(address(`orders/${f.length}/`), `Order ${f.length}`) : `Order ${f.length}`,
  );
  byId("verdict").textContent = verdict(f);
  byId("permutation").textContent = f.join(" ");
  byId("standing").replaceChildren();
  showCode();
  byId("sheet").hidden = false;

  const identifying = identify(current);
  // The pictures of a large array keep the browser busy for a while, so its name is painted before they start.
  if (f.length > LARGEST_DRAWN_AT_ONCE) await identifying.then(painted, () => {});
  if (sheet !== current) return;
  drawPictures(f);
  const analysing = inBackground("analyse", f);
  showSignal(f).catch(report);
  const [analyses, { plugins, stored }] = await Promise.all([analysing, identifying]);
  if (sheet !== current) return;
  Object.assign(sheet, { analyses });
  byId("analyses").replaceChildren(...measures(plugins, analyses, stored));
}

onButton(byId("languages"), (chosen) => {
  language = chosen;
  showCode();
});
onButton(byId("files"), (format) => {
  const name = `costas-${sheet.label ?? sheet.order}.${format}`;
  if (format === "svg") download(name, svg(sheet.permutation), "image/svg+xml");
  if (format === "json") download(name, JSON.stringify(sheet), "application/json");
});
onThemeChange(() => sheet && drawMaps(sheet.permutation));

/** @param {string} text */
async function start(text) {
  const f = await resolve(text);
  editor(byId("editor"), f, (edited) => {
    showQuery({ p: edited.join(",") });
    show(edited).catch(report);
  });
  await show(f);
  // The browser looked for the address's fragment while the sheet was still hidden.
  if (location.hash === "#signal") byId("signal").scrollIntoView();
}

followAddress((query) => {
  const wanted = query.get("p") || query.get("label");
  if (wanted) start(wanted).catch(report);
});

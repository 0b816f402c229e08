// The page of one permutation, at ?p=1,3,4,2,5 or ?label=...
import { address, showQuery } from "../addresses.js";
import { inBackground } from "../array/background.js";
import { citation } from "../array/citation.js";
import { lookUp } from "../array/lookup.js";
import { measures } from "../array/measures.js";
import { drawMaps, drawPictures } from "../array/pictures.js";
import { showSignal } from "../array/signal.js";
import { standing } from "../array/standing.js";
import { CODE, command, svg } from "../array/takeaway.js";
import { dataFile, resolve } from "../data.js";
import { isCostas, label } from "../math/permutation.js";
import { byId, download, link, messageOf, onButton } from "../ui/dom.js";
import { editor, verdict } from "../ui/editor.js";
import "../ui/paste.js";
import { onThemeChange } from "../ui/theme.js";

/** @type {Site} */
const site = JSON.parse(byId("sheet").dataset.site ?? "");
const query = new URLSearchParams(location.search);
/** @type {{ permutation: Permutation, order: number, is_costas: boolean, label?: string | null }} */
let record;
let language = "Python";

/** @param {unknown} error */
const report = (error) => byId("problem").replaceChildren(messageOf(error));

function showCode() {
  for (const button of byId("languages").querySelectorAll("button"))
    button.ariaPressed = String(button.value === language);
  byId("code").className = `language-${language.toLowerCase()}`;
  byId("code").textContent = CODE[language](record.permutation);
}

/**
 * Fill the page for a permutation. The grid and its pictures come at once, and the rest when it is computed.
 * @param {Permutation} f
 */
async function show(f) {
  const costas = isCostas(f);
  record = { permutation: f, order: f.length, is_costas: costas };
  const current = record;
  byId("kicker").replaceChildren(
    f.length <= site.lastOrder ? link(address(`orders/${f.length}/`), `Order ${f.length}`) : `Order ${f.length}`,
  );
  byId("verdict").textContent = verdict(f);
  byId("permutation").textContent = f.join(" ");
  byId("standing").replaceChildren();
  drawPictures(f);
  showCode();
  byId("sheet").hidden = false;

  const analysing = inBackground("analyse", f);
  showSignal(f).catch(report);
  const [hashed, analyses, plugins, notable, found] = await Promise.all([
    costas ? label(f) : null,
    analysing,
    dataFile("plugins.json"),
    dataFile("notable.json"),
    costas ? lookUp(f, site.lastOrder) : { order: null, entry: null, recipes: [] },
  ]);
  if (record !== current) return; // A later edit has taken over.
  Object.assign(record, { label: found.entry?.label ?? hashed, constructions: found.recipes, analyses });
  byId("heading").textContent = record.label ?? (costas ? "A Costas array" : "A permutation");
  document.title = `${byId("heading").textContent} · ${site.title}`;
  if (costas) byId("standing").replaceChildren(...standing(f, found, plugins, notable));
  byId("analyses").replaceChildren(...measures(plugins, analyses, found.entry));
  byId("command").textContent = command(f, found.recipes);
  byId("citation").textContent = citation(f, record.label ?? null, found.entry !== null, site);
}

onButton(byId("languages"), (chosen) => {
  language = chosen;
  showCode();
});
onButton(byId("files"), (format) => {
  const name = `costas-${record.label ?? record.order}.${format}`;
  if (format === "svg") download(name, svg(record.permutation), "image/svg+xml");
  if (format === "json") download(name, JSON.stringify(record), "application/json");
});
onThemeChange(() => record && drawMaps(record.permutation));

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

const wanted = query.get("p") || query.get("label");
if (wanted) start(wanted).catch(report);

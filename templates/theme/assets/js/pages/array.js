// The page of one permutation, at ?p=1,3,4,2,5 or ?label=...
import { address, showQuery } from "../addresses.js";
import { lookUp } from "../array/lookup.js";
import { measures } from "../array/measures.js";
import { drawMaps, drawPictures } from "../array/pictures.js";
import { standing } from "../array/standing.js";
import { CODE, citation, command, svg } from "../array/takeaway.js";
import { dataFile, resolve } from "../data.js";
import { analyse } from "../math/analyses.js";
import { isCostas, label } from "../math/permutation.js";
import { byId, download, link } from "../ui/dom.js";
import { editor, verdict } from "../ui/editor.js";
import "../ui/paste.js";
import { onThemeChange } from "../ui/theme.js";

const site = JSON.parse(byId("sheet").dataset.site);
const query = new URLSearchParams(location.search);
let record = null;
let language = "Python";

const report = (error) => (byId("problem").textContent = error.message);

function showCode() {
  for (const button of byId("languages").children) button.setAttribute("aria-pressed", button.value === language);
  byId("code").className = `language-${language.toLowerCase()}`;
  byId("code").textContent = CODE[language](record.permutation);
}

async function show(f) {
  const costas = isCostas(f);
  const current = (record = { permutation: f, order: f.length, is_costas: costas });
  byId("kicker").replaceChildren(f.length <= site.lastOrder ? link(address(`orders/${f.length}/`), `Order ${f.length}`) : `Order ${f.length}`);
  byId("verdict").textContent = verdict(f);
  byId("permutation").textContent = f.join(" ");
  byId("standing").replaceChildren();
  drawPictures(f);
  showCode();
  byId("sheet").hidden = false;

  const [hashed, analyses, plugins, notable, found] = await Promise.all([
    costas ? label(f) : null,
    analyse(f),
    dataFile("plugins.json"),
    dataFile("notable.json"),
    costas ? lookUp(f, site.lastOrder) : { entry: null, recipes: [] },
  ]);
  if (record !== current) return; // A later edit has taken over.
  Object.assign(record, { label: found.entry?.label ?? hashed, constructions: found.recipes, analyses });
  byId("heading").textContent = record.label ?? (costas ? "A Costas array" : "A permutation");
  document.title = `${byId("heading").textContent} · ${site.title}`;
  if (costas) byId("standing").replaceChildren(...standing(f, found, plugins, notable));
  byId("analyses").replaceChildren(...measures(plugins, analyses, found.entry));
  byId("command").textContent = command(f, found.recipes);
  byId("citation").textContent = citation(f, record.label, found.entry, site);
}

byId("languages").addEventListener("click", ({ target }) => {
  language = target.value ?? language;
  showCode();
});
byId("files").addEventListener("click", ({ target }) => {
  const name = `costas-${record.label ?? record.order}.${target.value}`;
  if (target.value === "svg") download(name, svg(record.permutation), "image/svg+xml");
  if (target.value === "json") download(name, JSON.stringify(record), "application/json");
});
onThemeChange(() => record && drawMaps(record.permutation));

async function start(text) {
  const f = await resolve(text);
  editor(byId("editor"), f, (edited) => {
    showQuery({ p: edited.join(",") });
    show(edited).catch(report);
  });
  await show(f);
}

if (query.get("p") || query.get("label")) start(query.get("p") || query.get("label")).catch(report);

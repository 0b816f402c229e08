// Two arrays, at ?a=...&b=...&u=0&v=0, or a family's witness pair, at ?family=...&prime=...
import { arrayAddress, showQuery } from "../addresses.js";
import { dataFile, resolve } from "../data.js";
import { range } from "../math/permutation.js";
import { greatest, surface } from "../math/vectors.js";
import { byId, counted, element, pointerPlace } from "../ui/dom.js";
import { heatmap, key } from "../ui/heatmap.js";
import { overlay, overlaySide } from "../ui/overlay.js";
import { blend, onThemeChange } from "../ui/theme.js";

const [boxes, sliders] = [byId("pair").elements, byId("shift").elements];
const cursor = element("span", { class: "cursor" });
let f, g, table, peak, u, v;

const report = (error) => (byId("problem").textContent = error.message);
const place = () => (v + f.length - 1) * table.width + u + f.length - 1;
const shiftAt = (cell) => [(cell % table.width) + 1 - f.length, Math.floor(cell / table.width) + 1 - f.length];
const remember = () => showQuery({ a: f.join(","), b: g.join(","), u, v });

function shift(toU, toV) {
  [u, v] = [toU, toV].map((value) => Math.max(1 - f.length, Math.min(f.length - 1, Math.round(value) || 0)));
  [sliders.u.value, sliders.v.value] = [u, v];
  byId("overlay").replaceChildren(overlay(f, g, u, v));
  [cursor.style.left, cursor.style.top] = [u, v].map((value) => `${(100 * (value + f.length - 0.5)) / table.width}%`);
  const origin = table.cells[(table.cells.length - 1) / 2];
  const meeting = counted(table.cells[place()], "dot meets", "dots meet");
  byId("result").textContent = `At (${u}, ${v}), ${meeting}. The peak is ${peak}, and the value at the origin is ${origin}.`.replaceAll("-", "−");
}

function drawSurface() {
  const palette = range(peak + 1).map((count) => blend("sheet", "accent", count && 0.14 + 0.86 * ((count - 1) / Math.max(1, peak - 1)) ** 0.7));
  const marks = peak <= 6 ? range(peak + 1) : [0, 1, 2, Math.round(peak / 2), peak];
  byId("surface").replaceChildren(heatmap(table, palette, "The cross-correlation at every shift"), cursor);
  byId("key").replaceChildren(...key(marks.map((count) => [palette[count], String(count)])));
}

const nextPeak = (after) => shift(...shiftAt(table.cells.indexOf(peak, table.cells.includes(peak, after) ? after : 0)));

async function load(start) {
  byId("problem").textContent = "";
  const pair = await Promise.all([boxes.a.value, boxes.b.value].map(resolve));
  if (pair[0].length !== pair[1].length) throw new Error(`The arrays have orders ${pair[0].length} and ${pair[1].length}, and must match.`);
  [f, g] = pair;
  table = surface(f, g);
  peak = greatest(table);
  [byId("link-a").href, byId("link-b").href] = pair.map(arrayAddress);
  for (const slider of [sliders.u, sliders.v]) Object.assign(slider, { min: 1 - f.length, max: f.length - 1 });
  drawSurface();
  if (start) shift(...start);
  else nextPeak(0);
  byId("sheet").hidden = false;
}

async function loadAddress(query) {
  if (query.has("family")) {
    const known = (await dataFile("plugins.json")).families.some(({ name }) => name === query.get("family"));
    const rows = known ? (await dataFile(`families/${query.get("family")}.json`)).rows : [];
    const witness = rows.find(({ prime }) => String(prime) === query.get("prime"))?.witness;
    if (!witness) throw new Error("This site has no such family and field.");
    [boxes.a.value, boxes.b.value] = witness.arrays.map((array) => array.join(" "));
    return load(witness.shift);
  }
  for (const name of "ab") boxes[name].value = query.get(name)?.replaceAll(",", " ") ?? boxes[name].value;
  return load(query.has("u") && [query.get("u"), query.get("v")]);
}

byId("pair").addEventListener("submit", (event) => {
  event.preventDefault();
  load().then(remember, report);
});
byId("shift").addEventListener("input", () => shift(sliders.u.value, sliders.v.value));
byId("shift").addEventListener("change", remember);
byId("to-peak").addEventListener("click", () => {
  nextPeak(place() + 1);
  remember();
});
byId("surface").addEventListener("click", (event) => {
  shift(...pointerPlace(event, byId("surface")).map((share) => Math.floor(share * table.width) + 1 - f.length));
  remember();
});
byId("overlay").addEventListener("pointerdown", (down) => {
  const node = byId("overlay");
  const [fromU, fromV, scale] = [u, v, overlaySide(f.length, u, v) / node.clientWidth];
  node.setPointerCapture(down.pointerId);
  node.onpointermove = (move) => shift(fromU + (move.clientX - down.clientX) * scale, fromV + (move.clientY - down.clientY) * scale);
  node.onlostpointercapture = () => {
    node.onpointermove = null;
    remember();
  };
});
onThemeChange(() => table && drawSurface());
loadAddress(new URLSearchParams(location.search)).catch(report);

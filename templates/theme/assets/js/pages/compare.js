// Two arrays, at ?a=...&b=...&u=0&v=0, or a family's witness pair, at ?family=...&prime=...
import { arrayAddress, followAddress, showQuery } from "../addresses.js";
import { resolve } from "../array/lookup.js";
import { dataFile } from "../data.js";
import { LoadError } from "../errors.js";
import { range } from "../math/permutation.js";
import { greatest, surface } from "../math/vectors.js";
import { answering } from "../ui/answering.js";
import { withShiftAxes } from "../ui/axes.js";
import { byId, control, counted, element, formById, messageOf, pointerPlace } from "../ui/dom.js";
import { heatmap, key } from "../ui/heatmap.js";
import { overlay, overlaySide } from "../ui/overlay.js";
import { blend, onThemeChange } from "../ui/theme.js";

/** @typedef {import("../ui/answering.js").Question} Question */

const boxes = { a: control(formById("pair"), "a"), b: control(formById("pair"), "b") };
const sliders = { u: control(formById("shift"), "u"), v: control(formById("shift"), "v") };
const cursor = element("span", { class: "cursor" });
/** @type {Permutation} The array that moves. */
let f;
/** @type {Permutation} The array that stays. */
let g;
/** @type {Table} Their cross-correlation. */
let table;
let [peak, u, v] = [0, 0, 0];

const place = () => (v + f.length - 1) * table.width + u + f.length - 1;

/** @param {number} cell */
const shiftAt = (cell) => [(cell % table.width) + 1 - f.length, Math.floor(cell / table.width) + 1 - f.length];
const remember = () => showQuery({ a: f.join(","), b: g.join(","), u: String(u), v: String(v) });

/**
 * Move the first array to the shift [u, v], or as near to it as there is room.
 * @param {number[]} to
 */
function shift(to) {
  [u, v] = to.map((value) => Math.max(1 - f.length, Math.min(f.length - 1, Math.round(value) || 0)));
  [sliders.u.value, sliders.v.value] = [u, v].map(String);
  byId("overlay").replaceChildren(overlay(f, g, u, v));
  [cursor.style.left, cursor.style.top] = [u, v].map((value) => `${(100 * (value + f.length - 0.5)) / table.width}%`);
  const origin = table.cells[(table.cells.length - 1) / 2];
  const meeting = counted(table.cells[place()], "dot meets", "dots meet");
  byId("result").textContent =
    `At (${u}, ${v}), ${meeting}. The peak is ${peak}, and the value at the origin is ${origin}.`.replaceAll("-", "−");
}

function drawSurface() {
  const palette = range(peak + 1).map((count) =>
    blend("sheet", "accent", count && 0.14 + 0.86 * ((count - 1) / Math.max(1, peak - 1)) ** 0.7),
  );
  const marks = peak <= 6 ? range(peak + 1) : [0, 1, 2, Math.round(peak / 2), peak];
  const picture = heatmap(table, palette, "The cross-correlation at every shift");
  picture.addEventListener("click", (event) => {
    shift(pointerPlace(event, picture).map((share) => Math.floor(share * table.width) + 1 - f.length));
    remember();
  });
  byId("surface").replaceChildren(withShiftAxes(f.length, picture, cursor));
  byId("key").replaceChildren(...key(marks.map((count) => [palette[count], String(count)])));
}

/** @param {number} after */
const nextPeak = (after) => shift(shiftAt(table.cells.indexOf(peak, table.cells.includes(peak, after) ? after : 0)));

/**
 * Return the array in a box, or throw an error that names the box.
 * @param {Question} question
 * @param {HTMLInputElement} box
 */
async function read({ wait, signal }, box) {
  try {
    return await wait(resolve(box.value, signal));
  } catch (error) {
    if (error instanceof LoadError || signal.aborted) throw error;
    box.ariaInvalid = "true";
    throw new Error(`${box.name.toUpperCase()}: ${messageOf(error)}`);
  }
}

/**
 * Read both boxes, and go to the shift `start`, or else to the first peak.
 * @param {Question} question
 * @param {number[]} [start]
 */
async function load(question, start) {
  const pair = await question.wait(Promise.all([read(question, boxes.a), read(question, boxes.b)]));
  if (pair[0].length !== pair[1].length)
    throw new Error(`A has order ${pair[0].length} and B has order ${pair[1].length}, but they must match.`);
  [f, g] = pair;
  table = surface(f, g);
  peak = greatest(table);
  byId("link-a").setAttribute("href", arrayAddress(f));
  byId("link-b").setAttribute("href", arrayAddress(g));
  for (const slider of [sliders.u, sliders.v]) Object.assign(slider, { min: 1 - f.length, max: f.length - 1 });
  drawSurface();
  if (start) shift(start);
  else nextPeak(0);
  byId("sheet").hidden = false;
}

/**
 * @param {Question} question
 * @param {URLSearchParams} query
 */
async function loadAddress(question, query) {
  if (query.has("family")) {
    /** @type {PluginsFile} */
    const { families } = await question.wait(dataFile("plugins.json"));
    const known = families.some(({ name }) => name === query.get("family"));
    /** @type {FamilyFile} */
    const { rows } = known ? await question.wait(dataFile(`families/${query.get("family")}.json`)) : { rows: [] };
    const witness = rows.find(({ prime }) => String(prime) === query.get("prime"))?.witness;
    if (!witness) throw new Error("This site has no such family and field.");
    [boxes.a.value, boxes.b.value] = witness.arrays.map((array) => array.join(" "));
    return load(question, witness.shift);
  }
  for (const [name, box] of Object.entries(boxes)) box.value = query.get(name)?.replaceAll(",", " ") ?? box.value;
  return load(question, query.has("u") ? [query.get("u"), query.get("v")].map(Number) : undefined);
}

/** Compare the pair that an address gives, or else the one in the boxes. */
const ask = answering(byId("problem"), async (question, /** @type {URLSearchParams | null} */ query) => {
  byId("sheet").hidden = true;
  byId("result").replaceChildren();
  for (const box of Object.values(boxes)) box.ariaInvalid = null;
  if (query) return loadAddress(question, query);
  await load(question);
  remember();
});

byId("pair").addEventListener("submit", (event) => {
  event.preventDefault();
  ask(null);
});
byId("shift").addEventListener("input", () => shift([sliders.u.valueAsNumber, sliders.v.valueAsNumber]));
byId("shift").addEventListener("change", remember);
byId("to-peak").addEventListener("click", () => {
  nextPeak(place() + 1);
  remember();
});
byId("overlay").addEventListener("pointerdown", (down) => {
  const node = byId("overlay");
  const [fromU, fromV, scale] = [u, v, overlaySide(f.length, u, v) / node.clientWidth];
  node.setPointerCapture(down.pointerId);
  node.onpointermove = (move) =>
    shift([fromU + (move.clientX - down.clientX) * scale, fromV + (move.clientY - down.clientY) * scale]);
  node.onlostpointercapture = () => {
    node.onpointermove = null;
    remember();
  };
});
onThemeChange(() => table && drawSurface());
followAddress(ask);

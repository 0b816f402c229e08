// The home page's grid, which can be edited.
import { arrayAddress } from "../addresses.js";
import { byId } from "../ui/dom.js";
import { editor, verdict } from "../ui/editor.js";
import "../ui/paste.js";

/** @param {Permutation} f */
function describe(f) {
  byId("verdict").textContent = verdict(f);
  byId("open").setAttribute("href", arrayAddress(f));
}

const initial = (byId("editor").dataset.permutation ?? "1").split(",").map(Number);
const grid = editor(byId("editor"), describe);
grid.open(initial);
grid.choose(Math.floor(initial.length / 2));
describe(initial);

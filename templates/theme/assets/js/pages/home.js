import { arrayAddress } from "../addresses.js";
import { byId } from "../ui/dom.js";
import { editor, verdict } from "../ui/editor.js";
import "../ui/paste.js";

function describe(f) {
  byId("verdict").textContent = verdict(f);
  byId("open").href = arrayAddress(f);
}

const initial = byId("editor").dataset.permutation.split(",").map(Number);
editor(byId("editor"), initial, describe).choose(Math.floor(initial.length / 2));
describe(initial);

// An order's designed sets: draws each set's table, and offers it for download.
import { arrayAddress } from "../addresses.js";
import { exportSet } from "../designs/export.js";
import { peakTable, square } from "../designs/tables.js";
import { onDownload } from "../ui/dom.js";
import { tile } from "../ui/grid.js";

/** @param {HTMLElement} container */
function draw(container) {
  /** @type {DesignedSet} */
  const set = JSON.parse(container.querySelector("script")?.textContent ?? "");
  const tiles = set.arrays.map((array, index) => tile(array, arrayAddress(array), `User ${index + 1}`));
  container.querySelector(".gallery:empty")?.append(...tiles);
  container.querySelector("figure")?.append(...("synchronised" in container.dataset ? square(set) : peakTable(set)));
  onDownload(container, (format) => exportSet(format, set, container.dataset.name ?? "set"));
  for (const button of container.querySelectorAll("button")) button.disabled = false;
}

/** Open the set that the address names, and scroll to it, since the tables above it have just taken their room. */
function showTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
  target?.scrollIntoView();
}

for (const container of document.querySelectorAll("div")) {
  if (!container.classList.contains("designed")) continue;
  // A large set has thousands of pairs, so it is drawn only when it is opened.
  const folded = container.closest("details:not([open])");
  if (folded) folded.addEventListener("toggle", () => draw(container), { once: true });
  else draw(container);
}
addEventListener("hashchange", showTarget);
showTarget();

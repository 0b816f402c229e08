// What every page does: copy buttons, wide tables and charts.
import { root } from "./addresses.js";
import { element, scrollable } from "./ui/dom.js";

for (const span of document.querySelectorAll("[data-site-address]")) span.textContent = root.href;

for (const table of document.querySelectorAll("main table")) {
  const place = document.createComment("");
  table.replaceWith(place);
  place.replaceWith(scrollable(table));
}

// A formula too wide for a phone scrolls, so the keyboard must be able to reach it.
for (const formula of document.querySelectorAll(".formula")) formula.setAttribute("tabindex", "0");

for (const pre of document.querySelectorAll("pre")) {
  const button = element("button", { type: "button", "aria-live": "polite" }, "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(pre.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(pre);
      button.textContent = "Selected";
    }
    setTimeout(() => button.replaceChildren("Copy"), 1500);
  });
  const snippet = element("div", { class: "snippet" });
  pre.replaceWith(snippet);
  snippet.append(pre, button);
}

// A double click on a link to a file saves it once.
addEventListener("click", (event) => {
  if (event.detail > 1 && event.target instanceof Element && event.target.closest("a[href]")) event.preventDefault();
});

const plots = document.querySelectorAll(".plot");
if (plots.length) {
  import("./ui/charts.js").catch(() => {
    for (const plot of plots) plot.replaceChildren("The chart could not be loaded.");
  });
}

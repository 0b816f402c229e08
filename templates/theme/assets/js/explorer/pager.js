// The buttons that turn the pages of a view.
import { byId, control, formById, onButton } from "../ui/dom.js";

const PAGE_SIZE = 24;
const pager = formById("pager");
const box = control(pager, "page");

/**
 * Show where a page stands among all, and return its items.
 * @template Item
 * @param {Item[]} items
 * @param {string | null} wanted The number of the page, as an address has it.
 */
export function turnTo(items, wanted) {
  const pages = Math.max(1, Math.ceil(items.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, parseInt(wanted ?? "", 10) || 1));
  const [previous, next] = pager.querySelectorAll("button");
  // A button that is really disabled would lose the keyboard's focus.
  Object.assign(previous, { value: Math.max(1, page - 1) }).setAttribute("aria-disabled", String(page === 1));
  Object.assign(next, { value: Math.min(pages, page + 1) }).setAttribute("aria-disabled", String(page === pages));
  Object.assign(box, { value: page, max: pages });
  byId("pages").textContent = `of ${pages.toLocaleString("en")}`;
  pager.hidden = pages === 1;
  return items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
}

/** @param {(page: string) => void} listener Is called with the number of each page that the reader asks for. */
export function onTurn(listener) {
  /** @param {string} page */
  function turn(page) {
    listener(page);
    if (byId("answer").getBoundingClientRect().top < 0) byId("answer").scrollIntoView();
  }
  onButton(pager, (page) => page !== box.value && turn(page));
  box.addEventListener("change", () => turn(box.value));
  pager.addEventListener("submit", (event) => event.preventDefault());
}

// A dot grid that can be changed by pointer or keyboard, and that draws the vectors that clash.
import { clashes, same } from "../math/permutation.js";
import { element, pointerPlace, shape } from "./dom.js";
import { dotSize, dots, dotsOf, grid } from "./grid.js";

const DRAWN_CLASHES = 4;
const DASHES = ["none", "7 6", "1 6", "14 6"];

/**
 * Say in a sentence whether a permutation is a Costas array.
 * @param {Permutation} f
 */
export function verdict(f) {
  const found = clashes(f, DRAWN_CLASHES + 1).map(({ vector }) => `(${vector.join(",\u00a0").replace("-", "−")})`);
  if (!found.length)
    return `A Costas array: all ${((f.length * (f.length - 1)) / 2).toLocaleString("en")} vectors differ.`;
  const more = found.length > DRAWN_CLASHES ? " and more" : "";
  return `Not a Costas array: it repeats the vector${found.length > 1 ? "s" : ""} ${found.slice(0, DRAWN_CLASHES).join(", ")}${more}.`;
}

/**
 * Make a container an editor, with its buttons after it. It is empty until it is told to `open` an array.
 * @param {HTMLElement} container
 * @param {(f: Permutation) => void} onChange
 */
export function editor(container, onChange) {
  /** @type {Permutation[]} The array that was opened, and then the result of each change that has not been undone. */
  let versions = [];
  /** @type {Permutation} The last of them. */
  let f;
  /** @type {ReturnType<typeof clashes>} */
  let repeated;
  const undoButton = element("button", { type: "button", "aria-keyshortcuts": "Control+Z Meta+Z" }, "Undo");
  const resetButton = element("button", { type: "button" }, "Back to the original");
  /** @type {number | null} */
  let column = null;

  function draw() {
    /**
     * @param {Point} from
     * @param {Point} to
     */
    const line = ([x, y], [toX, toY]) => `M${x} ${y}L${toX} ${toY}`;
    const points = dotsOf(f);
    const clashing = repeated.map(({ vector, columns }, k) => {
      const d = columns.map((x) => line(points[x - 1], points[x - 1 + vector[0]])).join("");
      return shape("path", { class: "clash", "stroke-dasharray": DASHES[k], d });
    });
    const chosen = column === null ? null : points[column];
    const fan = chosen && !repeated.length ? points.map((point) => line(chosen, point)).join("") : "";
    const picture = grid(f, shape("path", { class: "vectors", d: fan }), ...clashing);
    if (chosen) picture.append(dots("chosen", [chosen], dotSize(f.length) * 1.1));
    picture.style.pointerEvents = "none"; // It is replaced mid-gesture, so the container takes the events.
    container.replaceChildren(picture);
  }

  /** @param {Permutation[]} changed */
  function keep(changed) {
    versions = changed;
    f = versions[versions.length - 1];
    repeated = clashes(f, DRAWN_CLASHES);
    undoButton.disabled = versions.length === 1;
    resetButton.disabled = same(f, versions[0]);
    draw();
  }

  /** @param {Permutation[]} changed */
  function change(changed) {
    const focused = document.activeElement;
    keep(changed);
    if (focused?.matches("button:disabled")) container.focus({ preventScroll: true });
    onChange(f);
  }

  const undo = () => versions.length > 1 && change(versions.slice(0, -1));

  /** @param {Permutation} array */
  function open(array) {
    column = null;
    keep([array]);
  }

  /** @param {number} x */
  function choose(x) {
    if (x !== column) {
      column = x;
      draw();
    }
  }

  /**
   * Move the chosen dot to a row. The dot that was there takes its place, so it stays a permutation.
   * @param {number} row
   */
  function move(row) {
    if (column === null || row < 1 || row > f.length || row === f[column]) return;
    change([...versions, f.with(f.indexOf(row), f[column]).with(column, row)]);
  }

  /** @param {MouseEvent} event */
  const cell = (event) => pointerPlace(event, container).map((share) => Math.floor(share * f.length));
  container.addEventListener(
    "pointermove",
    (event) => event.pointerType === "mouse" && !event.buttons && choose(cell(event)[0]),
  );
  container.addEventListener("click", (event) => {
    const [x, y] = cell(event);
    choose(x);
    move(y + 1);
  });
  container.addEventListener("keydown", (event) => {
    if (event.key === "z" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      return undo();
    }
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if ((!across && !down) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const x = column === null ? 0 : (column + (across ?? 0) + f.length) % f.length;
    choose(x);
    if (down) move(f[x] + down);
  });
  undoButton.addEventListener("click", undo);
  resetButton.addEventListener("click", () => change([...versions, versions[0]]));
  container.after(element("div", { class: "bar under" }, undoButton, resetButton));
  container.tabIndex = 0;
  container.setAttribute("role", "application");
  container.setAttribute("aria-label", "The dot grid. Left and right choose a column; up and down move its dot.");
  return { open, choose };
}

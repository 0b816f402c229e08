// The part of an array's page that gives it as code, as a file and as a command.
import { recipeCommand } from "../commands.js";
import { byId, download, onButton, onDownload } from "../ui/dom.js";
import { dotSize, dotsOf, dotsPath, rulesPath } from "../ui/grid.js";

/** @type {Sheet} */
let sheet;
let language = "Python";

/** @type {Record<string, (f: Permutation) => string>} */
const CODE = {
  Python: (f) => `pattern = [${f.join(", ")}]  # rows from 1`,
  MATLAB: (f) => `pattern = [${f.join(" ")}];`,
  C: (f) => `static const unsigned short pattern[${f.length}] = {${f.join(", ")}}; /* rows from 1 */`,
  LaTeX: (f) =>
    [
      "\\begin{tikzpicture}[x=3mm, y=-3mm]",
      `  \\draw[step=3mm, gray!40] (0,0) grid (${f.length},${f.length});`,
      `  \\foreach \\y [count=\\x] in {${f.join(",")}} \\fill (\\x-0.5,\\y-0.5) circle (1mm);`,
      "\\end{tikzpicture}",
    ].join("\n"),
};

/**
 * Return the dot grid as an SVG file that needs no style sheet.
 * @param {Permutation} f
 */
function svg(f) {
  const n = f.length;
  const frame = `<path d="M.5.5h${n}v${n}H.5z${rulesPath(n)}" fill="none" stroke="#bbb" stroke-width="${n / 400}"/>`;
  const dots = `<path d="${dotsPath(dotsOf(f))}" stroke="#000" stroke-linecap="round" stroke-width="${dotSize(n)}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${n + 1} ${n + 1}" width="480" height="480">${frame}${dots}</svg>\n`;
}

/**
 * Return the shell command that prints the array from its first recipe.
 * @param {Permutation} f
 * @param {Recipe[]} recipes
 */
export const command = (f, [recipe]) => (recipe ? recipeCommand(f.length, recipe) : `costas analyse ${f.join(",")}`);

function showCode() {
  for (const button of byId("languages").querySelectorAll("button"))
    button.ariaPressed = String(button.value === language);
  byId("code").className = `language-${language.toLowerCase()}`;
  byId("code").textContent = CODE[language](sheet.permutation);
}

/**
 * Make the code and the files those of an array. Its JSON is held back until it has the measures.
 * @param {Sheet} current
 */
export function offer(current) {
  sheet = current;
  showCode();
  byId("json").toggleAttribute("disabled", !sheet.analyses);
  byId("json-waits").hidden = Boolean(sheet.analyses);
}

onButton(byId("languages"), (chosen) => {
  language = chosen;
  showCode();
});
onDownload(byId("files"), (format) => {
  const name = `costas-${sheet.label ?? sheet.order}.${format}`;
  if (format === "svg") download(name, svg(sheet.permutation), "image/svg+xml");
  if (format === "json") download(name, JSON.stringify(sheet), "application/json");
});

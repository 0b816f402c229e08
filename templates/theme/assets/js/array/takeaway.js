// An array as code, as a picture and as a command.
import { recipeCommand } from "../commands.js";
import { dotSize, dotsOf, dotsPath, rulesPath } from "../ui/grid.js";

/** @type {Record<string, (f: Permutation) => string>} */
export const CODE = {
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
export function svg(f) {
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

// An array as code, as a file, as a command and as a citation.
import { root } from "../addresses.js";
import { canonical, same } from "../math/permutation.js";
import { dotSize, dotsOf, dotsPath, rulesPath } from "../ui/grid.js";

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

export function svg(f) {
  const n = f.length;
  const frame = `<path d="M.5.5h${n}v${n}H.5z${rulesPath(n)}" fill="none" stroke="#bbb" stroke-width="${n / 400}"/>`;
  const dots = `<path d="${dotsPath(dotsOf(f))}" stroke="#000" stroke-linecap="round" stroke-width="${dotSize(n)}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${n + 1} ${n + 1}" width="480" height="480">${frame}${dots}</svg>\n`;
}

export function command(f, [recipe]) {
  if (!recipe) return `costas analyse ${f.join(",")}`;
  const words = ["costas", "generate", recipe.generator, "--order", String(f.length)];
  for (const [name, value] of Object.entries(recipe.parameters)) {
    words.push("--param", `${name}=${typeof value === "string" ? value : JSON.stringify(value)}`);
  }
  if (recipe.symmetry !== "identity") words.push("--symmetry", recipe.symmetry);
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
}

/** A label is in the address only where this site can resolve it to exactly this array. */
export function citation(f, label, listed, site) {
  const query = listed && same(f, canonical(f)) ? `label=${label}` : `p=${f.join(",")}`;
  const title = label ? `Costas array class ${label}` : `A permutation of order ${f.length}`;
  const url = `${site.url ? site.url.replace(/\/?$/, "/") : root.href}array/?${query}`;
  return `@misc{costas-${label ?? "permutation"},\n  title = {${title}},\n  note  = {${site.title}, release ${site.version}},\n  url   = {${url}}\n}`;
}

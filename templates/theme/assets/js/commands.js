// Recipes in words and as commands. Commands are quoted as in costas/runtime/shell.py, so that sh and cmd.exe agree.
import { shown } from "./ui/dom.js";

/**
 * Put a word in double quotes if it needs them. Backslashes count as escapes only in front of a quote.
 * @param {string} word
 */
const quoted = (word) =>
  /^[\w@+=:,./-]+$/.test(word) ? word : `"${word.replace(/(\\+)(?="|$)/g, "$1$1").replaceAll('"', '\\"')}"`;

/** @param {string[]} words */
export const commandLine = (words) => words.map(quoted).join(" ");

/**
 * Return a value as `--param` takes it. If a shell would act on it even within quotes, it is given as JSON with escapes.
 * @param {unknown} value
 */
function parameterText(value) {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  if (!/["$`\\%!]|[^ -\uffff]/.test(text)) return text;

  /** @param {string} sign */
  const escaped = (sign) =>
    `\\u${sign
      .charCodeAt(sign.length - 1)
      .toString(16)
      .padStart(4, "0")}`;
  return JSON.stringify(value).replace(/\\["\\]|[$`%!^&|<>]/g, escaped);
}

/**
 * Return the command that prints a recipe's array.
 * @param {number} order
 * @param {Recipe} recipe
 */
export function recipeCommand(order, { generator, parameters, symmetry }) {
  const words = ["costas", "generate", generator, "--order", String(order)];
  for (const [name, value] of Object.entries(parameters)) {
    words.push("--param", `${parameterText(name)}=${parameterText(value)}`);
  }
  return commandLine(symmetry === "identity" ? words : [...words, "--symmetry", symmetry]);
}

/**
 * Return what follows a construction's name in a recipe, such as ", p = 7, a = 3, then transpose".
 * @param {[string, unknown][]} parameters
 * @param {string} symmetry
 */
export const recipeSteps = (parameters, symmetry) =>
  parameters.map(([name, value]) => `, ${name} = ${shown(value)}`).join("") +
  (symmetry === "identity" ? "" : `, then ${symmetry}`);

// What the explorer says about doing the same on the command line.
import { commandLine } from "../commands.js";
import { byId } from "../ui/dom.js";
import { filtersOf, isParameter, NO_CONSTRUCTION, PARAMETER } from "./query.js";

/**
 * Return the command that prints the classes of a view, unless it uses a parameter, which `costas list` cannot.
 * @param {number} order
 * @param {URLSearchParams} query
 */
function listWords(order, query) {
  const construction = query.get("construction")?.replace(NO_CONSTRUCTION, "none");
  const filters = [...(construction ? [["construction", construction]] : []), ...filtersOf(query)];
  const sort = query.get("sort") ?? "";
  if (isParameter(sort) || filters.some(([key]) => isParameter(key))) return null;
  const words = ["costas", "list", String(order), ...filters.flatMap(([key, text]) => ["--where", `${key}=${text}`])];
  if (sort) words.push("--sort", sort);
  if (query.get("direction") === "falling") words.push("--falling");
  return words;
}

/**
 * Return the command that prints every class that a construction gives with the view's parameters, in any orientation.
 * @param {number} order
 * @param {URLSearchParams} query
 */
function generateWords(order, query) {
  const construction = query.get("construction");
  const given = filtersOf(query).filter(([key]) => isParameter(key));
  const isRange = given.some(([, text]) => /\.\.|–|\d\s*-/.test(text));
  if (!construction || construction === NO_CONSTRUCTION || isRange) return null;
  const options = given.flatMap(([key, text]) => ["--param", `${key.slice(PARAMETER.length)}=${text}`]);
  return ["costas", "generate", construction, "--order", String(order), ...options, "--classes"];
}

/**
 * Show a command with its sentence, or hide both.
 * @param {string} name
 * @param {string[] | null} words
 */
function offer(name, words) {
  // An address may hold anything, and no quoting keeps both sh and cmd.exe from acting on these signs.
  const command = words && !/["$`\\%!\r\n]/.test(words.join("")) ? commandLine(words) : "";
  byId(`${name}-command`).textContent = command;
  byId(`${name}-advice`).hidden = !command;
}

/**
 * @param {number} order
 * @param {URLSearchParams} query
 */
export function showAdvice(order, query) {
  offer("list", listWords(order, query));
  offer("generate", generateWords(order, query));
  byId("parameter-advice").hidden = !filtersOf(query).some(([key]) => isParameter(key));
}

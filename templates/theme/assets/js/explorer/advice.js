// What the explorer says about doing the same on the command line.
import { commandLine } from "../commands.js";
import { byId, shown } from "../ui/dom.js";
import { typed } from "./filter.js";
import { filtersOf, isFalling, isParameter, PARAMETER } from "./query.js";

/** @typedef {import("./holding.js").Holding} Holding */

/**
 * Return a filter as `--where` takes it. Numbers are written in ASCII, which every terminal passes on.
 * @param {[string, string]} filter
 */
function condition([key, written]) {
  const text = written.trim().replace(/^:none$/, "none");
  const plain = typed(text).replace("≠", "!=").replace("–", "..");
  const value = /^[-+<>!=.e0-9\s]+$/i.test(plain) ? plain : text;
  return `${key}${/^(?:[<>=]|!=)/.test(value) ? "" : "="}${value}`;
}

/**
 * Return the command that prints the classes of a view.
 * @param {string} span
 * @param {URLSearchParams} query
 */
function listWords(span, query) {
  const words = ["costas", "list", span, ...filtersOf(query).flatMap((filter) => ["--where", condition(filter)])];
  const sort = query.get("sort");
  if (sort) words.push("--sort", sort);
  if (isFalling(query)) words.push("--falling");
  return words;
}

/**
 * Return the command that prints every class that a construction gives with the view's parameters, in any orientation.
 * @param {Holding} holding
 * @param {URLSearchParams} query
 */
function generateWords(holding, query) {
  const construction = holding.constructionOf(query);
  if (!construction || holding.orders.length !== 1) return null;
  const words = ["costas", "generate", construction, "--order", String(holding.orders[0].order)];
  for (const [key, text] of filtersOf(query).filter(([key]) => isParameter(key))) {
    const name = key.slice(PARAMETER.length);
    const values = holding.parameters(construction).get(name) ?? [];
    if (!values.map(shown).includes(text)) return null;
    words.push("--param", `${name}=${text}`);
  }
  return [...words, "--classes"];
}

/**
 * Show a command, or nothing in its place, and tell which.
 * @param {string} id
 * @param {string[] | null} words
 */
function offer(id, words) {
  // An address may hold anything, and no quoting keeps both sh and cmd.exe from acting on these signs.
  const command = words && !/["$`\\%]|!(?!=)|\p{Cc}/u.test(words.join(" ")) ? commandLine(words) : "";
  byId(id).textContent = command;
  return Boolean(command);
}

/**
 * @param {string} span The orders that were asked for, as `costas list` takes them.
 * @param {Holding} holding
 * @param {URLSearchParams} query
 * @param {string} limit Why the page cannot give the whole answer, if it cannot.
 */
export function showAdvice(span, holding, query, limit) {
  const hasCommand = offer("list-command", listWords(span, query));
  const lead = limit ? "For the whole answer, run" : "On the command line, these classes come from";
  byId("list-reason").textContent = `${limit} ${hasCommand ? lead : ""}`;
  Object.assign(byId("list-advice"), { hidden: !hasCommand && !limit, className: limit ? "notice" : "quiet" });
  byId("generate-advice").hidden = !offer("generate-command", generateWords(holding, query));
  byId("parameter-advice").hidden = !filtersOf(query).some(([key]) => isParameter(key));
}

export function hideAdvice() {
  byId("list-advice").hidden = true;
  byId("parameter-advice").hidden = true;
}

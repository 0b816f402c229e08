// The explorer's menus and boxes, kept in step with the view.
import { byId, control, element, formById } from "../ui/dom.js";
import { showParameters } from "./parameters.js";
import { filtersOf, isFalling, keysOf, PARAMETER } from "./query.js";

/** @typedef {import("./names.js").Names} Names */

export const filters = formById("filters");
export const moreFilters = formById("more-filters");
export const ranking = /** @type {HTMLButtonElement | null} */ (document.getElementById("ranking"));

const sortMenu = control(filters, "sort");
const plainSorts = [...sortMenu.children];

/**
 * Tell whether a view is the one that the ranking button gives.
 * @param {URLSearchParams} query
 */
export const isRanked = (query) => query.get("sort") === ranking?.value && !isFalling(query);

/**
 * Return a group of options for each analysis that has some of these fields.
 * @param {Names} names
 * @param {string[]} keys
 */
function fieldOptions(names, keys) {
  const fields = [...names.fields.values()].filter(({ key }) => keys.includes(key));
  return [...new Set(fields.map(({ analysis }) => analysis))].map((label) => {
    const own = fields.filter(({ analysis }) => analysis === label);
    const options = own.map(({ key, name, meaning }) => element("option", { value: key, title: meaning }, name));
    return element("optgroup", { label }, options);
  });
}

/**
 * Fill the menus that depend on the classes. Return the names of the parameters that tell them apart.
 * @param {import("./holding.js").Holding} holding
 * @param {string | null} construction
 */
export function showMenus(holding, construction) {
  const { names, varyingFields } = holding;
  const parameters = showParameters(holding, construction);
  const byParameter = parameters.map((name) => new Option(name, PARAMETER + name));
  const groups = parameters.length ? [element("optgroup", { label: "Parameters" }, byParameter)] : [];
  sortMenu.replaceChildren(...plainSorts, ...groups, ...fieldOptions(names, varyingFields));
  if (moreFilters.hidden) control(moreFilters, "field").append(...fieldOptions(names, [...names.fields.keys()]));
  moreFilters.hidden = !names.fields.size;
  return parameters;
}

/**
 * Set the controls to a view. A filter that none of them can show gets a button that removes it.
 * @param {URLSearchParams} query
 * @param {Names | undefined} names
 */
export function showControls(query, names) {
  /** @param {string} key */
  const nameOf = (key) => names?.of(key) ?? key;
  const sort = query.get("sort");
  if (sort && !sortMenu.querySelector(`[value="${CSS.escape(sort)}"]`)) sortMenu.append(new Option(nameOf(sort), sort));
  const controls = [...filters.querySelectorAll("input"), ...filters.querySelectorAll("select")];
  for (const each of controls) each.value = query.get(each.name) ?? "";
  ranking?.setAttribute("aria-pressed", String(isRanked(query)));

  const buttons = filtersOf(query)
    .filter(([key, text]) => !controls.some(({ name, value }) => name === key && value === text))
    .map(([key, text]) => {
      const words = `${nameOf(key)} ${/^\s*[<>=!≤≥≠]/.test(text) ? "" : "= "}${text}`;
      const value = JSON.stringify([key, text]);
      return element("button", { type: "button", value, "aria-label": `Remove the filter ${words}` }, `${words} ×`);
    });
  byId("active-filters").replaceChildren(...buttons);

  const defined = keysOf(query).flatMap((key) => names?.fields.get(key) ?? []);
  byId("meanings").replaceChildren(
    ...defined
      .filter(({ name, meaning }) => meaning && meaning !== `the ${name}`)
      .map(({ name, meaning }) => element("span", {}, element("i", {}, name), `: ${meaning}. `)),
  );
}

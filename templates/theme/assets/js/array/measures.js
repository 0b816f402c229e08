// The tables of the analyses.
import { address } from "../addresses.js";
import { element, link, shown } from "../ui/dom.js";

/**
 * Return a table for each analysis, shared out between two columns of about the same length.
 * The built-in analyses are computed for this very array. The values of other plugins come from the dataset, and
 * are those of the canonical member.
 * @param {PluginsFile} plugins
 * @param {Record<string, Fields>} computed
 * @param {ClassEntry | null} entry
 */
export function measures(plugins, computed, entry) {
  const sections = plugins.analyses.map((plugin) => {
    const own = Object.hasOwn(computed, plugin.name) && plugin.distribution === "costas-atlas";
    const values = own ? computed[plugin.name] : entry?.analyses[plugin.name];

    /** @param {[string, unknown]} pair */
    const row = ([field, value]) =>
      element(
        "tr",
        {},
        element("th", { scope: "row" }, field.replaceAll("_", " "), element("small", {}, plugin.fields[field] ?? "")),
        element("td", {}, shown(value)),
      );
    const note = values
      ? "For the class's canonical member."
      : "This plugin runs outside the browser: use costas analyse.";
    const section = element(
      "section",
      {},
      element("h3", {}, link(address(`analyses/${plugin.name}/`), plugin.title)),
      !own && element("p", { class: "quiet" }, note),
      values && element("table", { class: "fields" }, element("tbody", {}, Object.entries(values).map(row))),
    );
    return { section, rows: 2 + Object.keys(values ?? {}).length };
  });
  const columns = [0, 1].map(() => ({ node: element("div"), rows: 0 }));
  for (const { section, rows } of sections.sort((a, b) => a.rows - b.rows)) {
    const shorter = columns[0].rows <= columns[1].rows ? columns[0] : columns[1];
    shorter.node.append(section);
    shorter.rows += rows;
  }
  return columns.map(({ node }) => node);
}

// The fields that the analyses give, such as `hops.min`, and what to call them.
import { kindOf } from "./filter.js";

/**
 * @typedef {object} Field
 * @property {string} key
 * @property {string} analysis The title of its analysis.
 * @property {string} name A short name, for menus and headings.
 * @property {string} meaning Its definition, which may be empty.
 * @property {import("./filter.js").Kind} kind
 */

const LONGEST_NAME = 20;

/**
 * Return a field's definition if that is short, or else the words of its key, spelled as in the definition.
 * @param {PluginEntry} analysis
 * @param {string} field
 */
function shortName({ title, fields }, field) {
  if (field === "value") return title.toLowerCase();
  const phrase = fields[field].replace(/^the /, "");
  if (phrase && phrase.length <= LONGEST_NAME) return phrase;
  const spellings = phrase.match(/\w+/g) ?? [];
  return field
    .split("_")
    .map((word) => spellings.find((each) => each.toLowerCase() === word) ?? word)
    .join(" ");
}

/**
 * Return every field of every analysis, by its key.
 * @param {PluginsFile} plugins
 * @returns {Map<string, Field>}
 */
export function describeFields({ analyses }) {
  const fields = analyses.flatMap((analysis) =>
    Object.entries(analysis.fields).map(([field, meaning]) => ({
      key: `${analysis.name}.${field}`,
      analysis: analysis.title,
      name: shortName(analysis, field),
      meaning,
      kind: kindOf(analysis.example?.values?.[field]),
    })),
  );
  return new Map(fields.map((field) => [field.key, field]));
}

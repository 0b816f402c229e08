// What the explorer calls a construction, or a field such as `hops.min`.
import { shown } from "../ui/dom.js";
import { describeFields } from "./fields.js";
import { PARAMETER } from "./query.js";

export class Names {
  /** @param {PluginsFile} plugins */
  constructor(plugins) {
    this.fields = describeFields(plugins);
    const constructions = plugins.generators.filter(({ kind, costas }) => costas && kind !== "listed");
    this.titles = new Map(constructions.map(({ name, title }) => [name, title]));
  }

  /**
   * Return a field's short name, or its key if no analysis describes it.
   * @param {string} key
   */
  of(key) {
    return this.fields.get(key)?.name ?? key.replace(PARAMETER, "");
  }

  /**
   * Return a field and its value in a few words, such as "least hop 3".
   * @param {string} key
   * @param {unknown} value
   */
  withValue(key, value) {
    const [name, unit] = this.of(key).split(", in ");
    return `${name} ${shown(value)}${unit ? `\u00a0${unit}` : ""}`;
  }
}

// The dataset's files, as far as the site's scripts read them. site_builder/dataset/models/ defines them in full.

/** 1-based: entry j is the row, from the top, of the dot in column j + 1. */
type Permutation = number[];

/** The values of one analysis, by field. Plugins choose their own fields, and any JSON value. */
type Fields = Record<string, unknown>;

interface Recipe {
  generator: string;
  parameters: Record<string, unknown>;
  symmetry: string;
}

interface ClassEntry {
  label: string;
  permutation: Permutation;
  constructions: Recipe[];
  sources: string[];
  sporadic: boolean;
  analyses: Record<string, Fields>;
  /** The first orbit that gives the class too, and the number of its member there. */
  member?: [orbit: number, member: number];
}

/** One number from each of a block's lists. */
type Choice = Record<"k" | "x" | "l" | "y", number>;

/** A constant `value`; or the number chosen as `of`, looked up in `values`, or else divided by `over`, `plus` some. */
interface ParameterRule {
  value?: unknown;
  of?: keyof Choice;
  values?: Record<number, unknown>;
  over?: keyof Choice;
  plus?: number;
}

interface Orbit {
  generator: string;
  table: (number | null)[];
  modulus: number;
  blocks: Record<keyof Choice, number[]>[];
  size: number;
  parameters: Record<string, ParameterRule>;
  symmetric: number[];
  shared: [member: number, earlierOrbit: number, memberThere: number][];
}

interface OrderSummary {
  order: number;
  completeness: "complete" | "partial" | "open";
  listing: "full" | "examples";
  class_count: number;
  published_class_count: number | null;
  untried: string[];
}

type ValueCounts = [value: number, classes: number][];

/** By analysis and whole-number field. */
type Distributions = Record<string, Record<string, ValueCounts>>;

interface FieldSummary {
  min: number;
  max: number;
  mean: number;
  min_at: string[];
  max_at: string[];
  /** For a field that is not in `distributions`. They are exact, unless `bin` gives the width of their bins. */
  counts?: ValueCounts;
  bin?: number;
}

interface AnalysisSummary {
  source: "measured" | "stored" | "examples";
  measured: number;
  fields: Record<string, FieldSummary>;
}

interface OrderFile extends OrderSummary {
  schema_version: number;
  /** The generators, stored lists included, that the config disables. */
  unconsulted: string[];
  distributions: Distributions;
  summaries?: Record<string, AnalysisSummary>;
  /** The classes, split by exactly which constructions give them. The first group's distributions are left out. */
  groups?: { constructions: string[]; classes: number; distributions?: Distributions }[];
  /** The orbit and the member of each record holder that is not in `classes`, by its label. */
  holders?: Record<string, [orbit: number, member: number]>;
  classes: ClassEntry[];
  orbits?: Orbit[];
  /** Present if some classes are only counted. */
  missing?: { generator: string; classes: number; statement: string };
}

interface PluginEntry {
  name: string;
  title: string;
  distribution: string;
  /** Only a generator has these two. */
  kind?: "guaranteed" | "tested" | "listed";
  costas?: boolean;
  fields: Record<string, string>;
  /** An analysis's has its `values` for one array. */
  example?: { values?: Fields } | null;
}

interface PluginsFile {
  generators: PluginEntry[];
  analyses: PluginEntry[];
  families: PluginEntry[];
}

interface NotableFile {
  arrays: { name: string; label: string; permutation: Permutation }[];
}

interface FamilyFile {
  rows: { prime: number; witness: { arrays: Permutation[]; shift: [number, number] } | null }[];
}

/** What the array page is told about its site. */
interface Site {
  title: string;
  /** The fields that every array's BibTeX entry shares, as LaTeX. */
  cited: { author: string; year: string; note: string };
  url: string;
  lastOrder: number;
}

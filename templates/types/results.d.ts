// Charts, and the summaries that some are drawn from. site_builder/dataset/models/summaries.py defines those in full.

interface Spread {
  min: number | null;
  mean: number | null;
  max: number | null;
}

/** An order's file, with the fields that its histograms need. */
interface OrderResults extends OrderFile {
  groups: NonNullable<OrderFile["groups"]>;
  summaries: NonNullable<OrderFile["summaries"]>;
  constructions: Record<string, number>;
  outliers: { labels: string[] } | null;
}

interface ResultRow extends Spread, Pick<FieldSummary, "min_at" | "max_at">, Omit<AnalysisSummary, "fields"> {
  order: number;
  constructions: Record<string, Spread & { measured: number }>;
}

interface AnalysisFile {
  fields: Record<string, ResultRow[]>;
}

interface Trace {
  name: string;
  visible?: boolean | "legendonly";
}

/** What Plotly draws. */
interface Chart {
  data: Trace[];
  layout: { xaxis?: object; yaxis?: object; legend?: object; [setting: string]: unknown };
}

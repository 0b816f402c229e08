// What the site's scripts share, and the libraries that they load as classic scripts.

/** Counts in a rectangle, row by row. */
interface Table {
  width: number;
  height: number;
  cells: Uint16Array;
}

/** A column and a row. */
type Point = number[];

/** Red, green and blue, from 0 to 255. */
type Colour = number[];

/** What an element can be given to hold. `null`, `undefined` and `false` add nothing. */
type Child = Node | string | null | undefined | false;

type Attributes = Record<string, string | number | boolean>;

/** Told now and then how many classes a long job has been through. */
type Progress = (done: number, total: number) => void;

/** An element in which Plotly has drawn. */
interface Plot extends HTMLElement {
  data: Trace[];
  removeAllListeners(event: string): void;
  on(event: string, listener: () => void): void;
}

interface Window {
  /** Only some browsers have it. */
  showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  Plotly: {
    react(plot: HTMLElement, data: unknown, layout: object, config: object): Promise<unknown>;
    toImage(chart: Chart, options: object): Promise<string>;
    restyle(plot: HTMLElement, update: object, traces: number[]): Promise<unknown>;
  };
}

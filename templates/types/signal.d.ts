// Signals, and the pictures that have axes.

/** An axis runs from its value at the left or the top to its value at the right or the bottom. */
interface Axis {
  from: number;
  to: number;
  title: string;
  /** Whether only whole numbers may be marked. */
  whole?: boolean;
}

/** Times are in seconds, and frequencies in hertz. docs/signals.md defines the signal. */
interface Signal {
  f: Permutation;
  hopTime: number;
  rate: number;
  spacing: number;
  centre: number;
}

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  /** In the units of the data, on a logarithmic axis too. */
  readonly range?: readonly [number, number];
}

export interface Line {
  readonly name: string;
  readonly x: ArrayLike<number>;
  /** A value that is not finite leaves a gap. */
  readonly y: ArrayLike<number>;
  /** The half-width of a band about the line. */
  readonly error?: ArrayLike<number>;
  /** Hides the band until its entry in the legend is clicked. */
  readonly bandHidden?: boolean;
  readonly style?: "solid" | "dashed" | "points";
  /** A place in the palette, so that a fit can match its data. The default is the line's place in the graph. */
  readonly colour?: number;
  /** Hides the line until its entry in the legend is clicked. */
  readonly hidden?: boolean;
}

/** A plot of lines. Its title, labels and names are plain text. */
export interface Graph {
  /** The stem of its file's name. */
  readonly name: string;
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: readonly Line[];
}

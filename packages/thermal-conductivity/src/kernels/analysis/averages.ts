/** The weighted mean of independent arrays, with its standard error from their scatter. */
export class Average {
  readonly mean: Float64Array;
  private readonly squares: Float64Array;
  private weight = 0;
  private count = 0;

  constructor(length: number) {
    this.mean = new Float64Array(length);
    this.squares = new Float64Array(length);
  }

  /** The weight is in inverse proportion to the variance. */
  add(values: ArrayLike<number>, weight: number): void {
    this.weight += weight;
    this.count++;
    for (let k = 0; k < values.length; k++) {
      const change = values[k]! - this.mean[k]!;
      this.mean[k]! += (change * weight) / this.weight;
      this.squares[k]! += weight * change * (values[k]! - this.mean[k]!);
    }
  }

  /** Scaled up where there are few arrays, so that two errors either side hold about 95%, as Student's t has it. */
  get stderr(): Float64Array {
    const freedom = Math.max(1, this.count - 1);
    const student = 1 + 1.21 / freedom + 1.44 / freedom ** 2 + 2.8 / freedom ** 3;
    return this.squares.map((sum) => student * Math.sqrt(Math.max(0, sum) / (this.weight * freedom)));
  }
}

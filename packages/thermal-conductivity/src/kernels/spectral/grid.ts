// Weighs every combination of a main relaxation, a tail and a smooth departure against the spectrum.
import { logValues, roughCovariance, type Split, Whitener, withSmooth } from "./departures.js";
import { dot } from "./linear.js";
import type { Bin } from "./periodogram.js";
import { type Main, mainShapes, shortestTime, type Tail, tailShapes } from "./shapes.js";

/** One model of the grid, under which ln κ is normal. */
export interface Cell {
  /** Its log-probability, up to a constant. */
  readonly log: number;
  readonly mean: number;
  readonly variance: number;
  /** Of its slowest feature, in ps. */
  readonly time: number;
  readonly main: Main;
  readonly tail: Tail;
  /** The best fit's distances from the grid point, in units of `main.byTime`, `tail.byTime` and `tail.byHeight`. */
  readonly shifts: readonly [number, number, number];
  readonly whitener: Whitener;
}

/** The data less a main relaxation, and that relaxation's direction, under one covariance. */
interface WhitenedMain {
  readonly main: Main;
  readonly rest: Split;
  readonly slope: Split;
  readonly overlap: number;
  /** The norm of the misfit without a tail. */
  readonly alone: number;
  readonly logPrior: number;
}

/** Cells whose log-probability is further than this below the best are dropped. */
const NEGLIGIBLE = 10;
/** The two sizes of smooth departure, equally likely. Only a marked one counts as a relaxation of its own. */
const [SLIGHT, MARKED] = [0.1, 0.5];
/** A tail is not linear across its cell, so what it adds to the variance is enlarged, by a calibrated factor. */
const CURVATURE = 1.5;

class Grid {
  readonly cells: Cell[] = [];
  best = -Number.MAX_VALUE;
  private readonly bins: readonly Bin[];
  private readonly tails: Tail[];
  private readonly mains: Main[];
  private readonly rests: Float64Array[];
  private readonly base: Float64Array;
  private readonly scratch: readonly [Float64Array, Float64Array, Float64Array];

  constructor(bins: readonly Bin[], rough: number) {
    const logs = logValues(bins);
    this.bins = bins;
    this.tails = tailShapes(bins);
    this.mains = mainShapes(bins, this.tails);
    this.rests = this.mains.map((main) => logs.map((value, i) => value - main.logs[i]!));
    this.base = roughCovariance(bins, rough);
    this.scratch = [logs.slice(), logs.slice(), logs.slice()];
  }

  /** Adds the cells with this smooth departure. */
  add(onset: number, size: number): void {
    const whitener = new Whitener(withSmooth(this.base, this.bins, onset, size), this.bins.length);
    const mains = this.mains.map((main, m): WhitenedMain => {
      const rest = whitener.split(this.rests[m]!);
      const slope = whitener.split(main.byTime);
      const overlap = dot(rest.residuals, slope.residuals);
      const alone = Math.sqrt(Math.max(0, rest.squares - overlap ** 2 / (1 + slope.squares)));
      // A departure is expected above the main corner: below it, it could cancel any relaxation.
      const above = onset * (main.time / 3 || 13 * shortestTime(this.bins));
      return { main, rest, slope, overlap, alone, logPrior: Math.log(main.weight / (1 + above ** -3)) };
    });
    for (let t = 0; t < this.tails.length; t++)
      this.addTail(t, mains, whitener, size === MARKED ? 1 / onset : 0);
  }

  /**
   * With d the residuals and a, b, g the three directions, this is ridge regression of d on them: the Cholesky factor
   * of 1 + their Gram matrix is written out, since its first two rows serve every main relaxation.
   */
  private addTail(
    index: number,
    mains: readonly WhitenedMain[],
    whitener: Whitener,
    departureTime: number,
  ): void {
    const tail = this.tails[index]!;
    const [t, a, b] = this.scratch;
    const own = whitener.split(tail.logs, t);
    const byTime = whitener.split(tail.byTime, a);
    const byHeight = whitener.split(tail.byHeight, b);
    const aa = Math.sqrt(1 + byTime.squares);
    const ba = dot(a, b) / aa;
    const bb = Math.sqrt(1 + byHeight.squares - ba * ba);
    const ta = dot(t, a);
    const tb = dot(t, b);
    const levelA = byTime.level / aa;
    const levelB = (byHeight.level - ba * levelA) / bb;
    const reach = Math.sqrt(own.squares) + 2 * Math.sqrt(byTime.squares + byHeight.squares);
    const normalisation = whitener.normalisation - Math.log(aa * bb);

    for (const { main, rest, slope, overlap, alone, logPrior } of mains) {
      const most = normalisation + logPrior + main.tailPriors[index]!;
      // A tail cannot mend more misfit than its own size.
      if (most - Math.max(0, alone - reach) ** 2 / 2 < this.best - NEGLIGIBLE) continue;
      const r = rest.residuals;
      const g = slope.residuals;
      let rt = 0;
      let ra = 0;
      let rb = 0;
      let gt = 0;
      let ga = 0;
      let gb = 0;
      for (let i = 0; i < t.length; i++) {
        const ri = r[i]!;
        const gi = g[i]!;
        rt += ri * t[i]!;
        gt += gi * t[i]!;
        ra += ri * a[i]!;
        ga += gi * a[i]!;
        rb += ri * b[i]!;
        gb += gi * b[i]!;
      }
      ga /= aa;
      gb = (gb - ba * ga) / bb;
      const gg = Math.sqrt(1 + slope.squares - ga * ga - gb * gb);
      const da = (ra - ta) / aa;
      const db = (rb - tb - ba * da) / bb;
      const dg = (overlap - gt - ga * da - gb * db) / gg;
      const misfit = rest.squares + own.squares - 2 * rt - da * da - db * db - dg * dg;
      const log = most - Math.log(gg) - misfit / 2;
      if (!(log > this.best - NEGLIGIBLE)) continue;
      this.best = Math.max(this.best, log);
      const levelG = (slope.level - ga * levelA - gb * levelB) / gg;
      const shiftG = dg / gg;
      const shiftB = (db - gb * shiftG) / bb;
      this.cells.push({
        log,
        mean: rest.level - own.level - da * levelA - db * levelB - dg * levelG,
        variance: whitener.variance + CURVATURE * (levelA ** 2 + levelB ** 2) + levelG ** 2,
        time: Math.max(main.time, tail.time, departureTime),
        main,
        tail,
        shifts: [shiftG, (da - ba * shiftB - ga * shiftG) / aa, shiftB],
        whitener,
      });
    }
  }
}

/** The cells that matter, with their probabilities, for a spectrum that turns rough at this ω. */
export function weighGrid(bins: readonly Bin[], rough: number): { cell: Cell; weight: number }[] {
  const grid = new Grid(bins, rough);
  for (let onset = 2 * bins.at(-1)!.omega; onset >= 2 * bins[0]!.omega; onset /= 2) {
    const before = grid.cells.length;
    grid.add(onset, SLIGHT);
    grid.add(onset, MARKED);
    // More freedom than the data ask for only loses evidence.
    if (grid.cells.length === before) break;
  }
  const kept = grid.cells.filter(({ log }) => log > grid.best - NEGLIGIBLE);
  const total = kept.reduce((sum, { log }) => sum + Math.exp(log - grid.best), 0);
  return kept.map((cell) => ({ cell, weight: Math.exp(cell.log - grid.best) / total }));
}

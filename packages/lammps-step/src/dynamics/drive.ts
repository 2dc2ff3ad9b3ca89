// Non-equilibrium runs, in which heat flows from a hot layer to a cold one half a cell away.
import type { DrivenRun, HeatDrive } from "@seamm-ts/seamm-core";
import { seedFor } from "../definitions.js";
import { readTable } from "../dump.js";
import { requestOf } from "../session.js";
import type { Simulation } from "../simulation.js";

const AXES = ["x", "y", "z"] as const;
const [PROFILE, HEAT] = ["temperature_profile.dat", "heat_moved.dat"];
const BLOCKS = 100;
const FEWEST_BLOCKS = 8;
/** A layer that is thinner, in Å, or has fewer molecules or atoms than this, is sometimes empty. */
const THINNEST = 1.5;
const FEWEST_ATOMS = 16;
const FEWEST_LAYERS = 8;

/** For a structure that `requireSuitable` has passed. */
export class Drive {
  readonly outputs = [PROFILE, HEAT];
  /** Whether the total energy should stay the same. */
  readonly conservesEnergy: boolean;
  private readonly axis: number;
  private readonly length: number;
  private readonly area: number;
  private readonly layers: number;
  /** In steps: between exchanges of heat, and of a block. */
  private readonly period: number;
  private readonly block: number;
  private readonly degreesOfFreedom: number;

  constructor(
    private readonly simulation: Simulation,
    private readonly asked: HeatDrive,
    private readonly temperature: number,
    private readonly timeStep: number,
    steps: number,
  ) {
    const { constraints, expression, context } = simulation;
    const box = simulation.input.box!;
    // LAMMPS gives the heat that was swapped only on the step of a swap.
    this.period = asked.kind === "swap" ? Math.max(1, Math.round(asked.interval / timeStep)) : 1;
    this.block = this.period * Math.max(1, Math.floor(steps / BLOCKS / this.period));
    if (steps < FEWEST_BLOCKS * this.block) {
      throw new Error(
        `"time": a temperature gradient needs at least ${FEWEST_BLOCKS} ${asked.kind === "swap" ? "swaps" : "steps"}, and far more to mean anything`,
      );
    }
    const sides = [box.lx, box.ly, box.lz];
    this.axis =
      asked.axis === "longest"
        ? sides.findLastIndex((side) => side > Math.max(...sides) - 1e-6)
        : AXES.indexOf(asked.axis);
    this.length = sides[this.axis]!;
    this.area = (box.lx * box.ly * box.lz) / this.length;
    this.degreesOfFreedom = 3 * expression.atomCount - constraints.count;
    const room = Math.min(this.length / THINNEST, this.degreesOfFreedom / 3 / FEWEST_ATOMS);
    this.layers = Math.min(asked.layers, Math.max(FEWEST_LAYERS, 2 * Math.floor(room / 2)));
    if (this.layers < asked.layers && requestOf(context)?.run === 0)
      simulation.warnOnce(`the cell is too small for ${asked.layers} layers, so it has ${this.layers}`);
    this.conservesEnergy = asked.kind !== "thermostats";
  }

  /** The steps between the samples of a block. */
  private get every(): number {
    return [10, 8, 7, 6, 5, 4, 3, 2, 1].find((it) => this.block % it === 0)!;
  }

  /** How many lines its files have after so many steps, with their headings. */
  lines(steps: number): Record<string, number> {
    const blocks = Math.floor(steps / this.block);
    const profiles = blocks + (this.every === this.block ? 1 : 0);
    return { [HEAT]: 2 + blocks + 1, [PROFILE]: 3 + profiles * (this.layers + 1) };
  }

  private regions(): string[] {
    const thickness = this.length / this.layers;
    return Object.entries({ cold: 0, hot: this.length / 2 }).map(([name, from]) => {
      const bounds = AXES.map((_, axis) => (axis === this.axis ? `${from} ${from + thickness}` : "INF INF"));
      return `region ${name} block ${bounds.join(" ")} units box`;
    });
  }

  /** The thermostats add forces, which SHAKE must see. */
  beforeShake(): string[] {
    const { asked, temperature, simulation } = this;
    if (asked.kind !== "thermostats") return [];
    if (asked.difference >= 2 * temperature)
      throw new Error(`"deltaT": around ${temperature} K, the cold layer would be at or below 0 K`);
    const slabs = Object.entries({ cold: -0.5, hot: 0.5 }).flatMap(([name, share], k) => {
      const T = temperature + share * asked.difference;
      return [
        `compute ${name} all temp/region ${name}`,
        `fix ${name} all langevin ${T} ${T} ${asked.damping} ${seedFor(simulation.context, "random", k)} tally yes`,
        `fix_modify ${name} temp ${name}`,
      ];
    });
    return [...this.regions(), ...slabs];
  }

  /** The fixes that change velocities, and the formula for the heat moved. */
  private exchange(): [commands: string[], heat: string] {
    const { asked, simulation } = this;
    if (asked.kind === "thermostats") return [[], "(f_cold-f_hot)/2"];
    if (asked.kind === "swap") {
      return [
        [
          `fix swap all thermal/conductivity ${this.period} ${AXES[this.axis]} ${this.layers} swap ${asked.count}`,
        ],
        "f_swap",
      ];
    }
    const rate = asked.rate(this.length, this.area);
    // The older fix would scale only a part of a rigid molecule, so the newer one stands in, with its correction off.
    const held = simulation.constraints.fix ? ` com constrain${asked.ehex ? "" : " hex"}` : "";
    const fix = (name: string, sign: number): string =>
      `fix ${name} all ${asked.ehex || held ? "ehex" : "heat"} 1 ${sign * rate} region ${name}${held}`;
    simulation.context.print(`The heat rate is ${rate.toPrecision(3)} kcal/mol/fs.`);
    return [[...this.regions(), fix("hot", 1), fix("cold", -1)], `${rate}*step*dt`];
  }

  afterIntegrator(): string[] {
    const [commands, heat] = this.exchange();
    const { block, every, layers, degreesOfFreedom, simulation } = this;
    return [
      ...commands,
      `variable heat_moved equal ${heat}`,
      `fix heat_moved all ave/time ${block} 1 ${block} v_heat_moved v_state_Etot format " %.12g" file ${HEAT}`,
      // A hair wider than a layer, so that rounding makes no extra one.
      `compute layers all chunk/atom bin/1d ${AXES[this.axis]} lower ${(1 + 1e-12) / layers} units reduced`,
      `fix profile all ave/chunk ${every} ${block / every} ${block} layers temp adof ${degreesOfFreedom / simulation.expression.atomCount} format " %.8g" file ${PROFILE}`,
    ];
  }

  read(files: Readonly<Record<string, string>>): DrivenRun {
    const { layers, length, area, degreesOfFreedom } = this;
    const totals = readTable(files[HEAT]!, ["heat", "energy"]);
    // Each block opens with a line of three numbers, and a layer's has four.
    const all = files[PROFILE]!.split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter((row) => row.length === 4 && row[0]! > 0);
    const blocks = totals.get("heat")!.length - 1;
    // Where a block is one sample, there is also one of step 0.
    const rows = all.length === layers * (blocks + 1) ? all.slice(layers) : all;
    const temperatures = Array.from({ length: blocks }, (_, block) =>
      Float64Array.from(rows.slice(block * layers, (block + 1) * layers), ([, , count, T]) =>
        count! > 0 ? T! : Number.NaN,
      ),
    );
    if (rows.length !== layers * temperatures.length)
      throw new Error(`${PROFILE} does not have ${temperatures.length} blocks of ${layers} layers`);
    const blockTime = (this.block * this.timeStep) / 1000;
    return {
      temperatures,
      heat: totals.get("heat")!,
      energy: totals.get("energy")!,
      blockTime,
      length,
      area,
      degreesOfFreedom,
      axis: AXES[this.axis]!,
    };
  }
}

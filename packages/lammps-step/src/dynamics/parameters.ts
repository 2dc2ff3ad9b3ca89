import {
  anyValue,
  choice,
  type Field,
  flag,
  integer,
  number,
  onlyWhen,
  type QuantityInput,
  quantity,
  text,
  type Values,
} from "@seamm-ts/seamm-core";
import { outcomeParameters, seedParameter, timeStepParameter } from "../definitions.js";
import { AXES, type Axis, cellParameters, GENERAL, ISOTROPIC } from "../pressure.js";
import { CONVERGEABLE, withExpressions } from "./accuracy.js";

/** The kinds of trajectory, each with its key in a file. */
export const FAMILIES = {
  atomicPositions: "atomic positions",
  comPositions: "com positions",
  atomicVelocities: "atomic velocities",
  comVelocities: "com velocities",
  heatFlux: "heat flux",
  shearStress: "shear stress",
  trajectory: "trajectory",
} as const;

export type Family = keyof typeof FAMILIES;
type Frequency = "never" | "samples" | "interval";
type FamilyFields<Name extends Family> = Record<Name, Field<Frequency, Frequency>> &
  Record<`${Name}Interval`, Field<number, QuantityInput>> &
  Record<`${Name}Samples`, Field<number, number>>;

function family<Name extends Family>(name: Name, usual: Frequency = "never"): FamilyFields<Name> {
  const key = FAMILIES[name];
  const frequencies = { never: "never", samples: "by number of samples", interval: "by time interval" };
  return {
    // Python's HeatFlux has "50" as its default, which it takes for this.
    [name]: choice(frequencies, {
      key,
      label: key.replace(/^com/, "COM").replace(/^./, (first) => first.toUpperCase()),
      group: "Trajectories",
      default: usual,
      aliases: { 50: "samples" },
      help: `How often to write the ${key.replace(/^com/, "centre-of-mass")}.`,
    }),
    [`${name}Interval`]: quantity(100, "fs", {
      key: `${key} rate`,
      label: "Interval",
      above: 0,
      when: { [name]: ["interval"] },
      help: "The time between samples.",
    }),
    [`${name}Samples`]: integer({
      key: `${key} number of samples`,
      label: "Number of samples",
      default: 1000,
      min: 1,
      when: { [name]: ["samples"] },
      help: "The number of samples.",
    }),
  } as FamilyFields<Name>;
}

const UNTIL = { runControl: ["converge"] };
const accuracies = anyValue({
  key: "control_properties",
  label: "Properties to converge",
  editor: "accuracies",
  when: UNTIL,
  help: "Results, each with the half-width of its 95% interval.",
});

export function dynamicsParameters(heatFlux: Frequency = "never") {
  return {
    runControl: choice(
      {
        fixed: "For a fixed length of simulated time.",
        converge: "Until properties converge to the requested accuracy.",
      },
      { key: "run_control", group: "Run", help: "When the run ends." },
    ),
    time: quantity(100, "ps", {
      above: 0,
      help: "The length of the run or, until properties converge, its least length.",
    }),
    maximumTime: quantity(1, "ns", { key: "maximum_time", above: 0, when: UNTIL, help: "The longest run." }),
    accuracies: {
      ...accuracies,
      description: { ...accuracies.description, default: [], words: CONVERGEABLE },
      decode: withExpressions,
    },
    timeStep: timeStepParameter("normal"),
    sampling: quantity(50, "fs", {
      above: 0,
      words: ["none"],
      help: "The time between the samples that are averaged.",
    }),
    ...family("atomicPositions"),
    ...family("comPositions"),
    ...family("atomicVelocities"),
    ...family("comVelocities"),
    ...family("heatFlux", heatFlux),
    centroid: flag({
      key: "use centroid stress",
      default: true,
      when: { heatFlux: { not: ["never"] } },
      help: "Without it, the flux through angles and torsions is wrong.",
    }),
    ...family("shearStress"),
    ...family("trajectory"),
    ...onlyWhen(
      { trajectory: { not: ["never"] } },
      {
        trajectoryForces: flag({
          key: "trajectory forces",
          label: "With forces",
          help: "Whether the frames have forces.",
        }),
        trajectoryVelocities: flag({
          key: "trajectory velocities",
          label: "With velocities",
          help: "Whether the frames have velocities.",
        }),
        saveFrames: flag({
          key: "trajectory save",
          label: "Save the frames",
          help: "Whether each frame becomes a configuration.",
        }),
        framesSystem: text({
          key: "trajectory system name",
          default: "trajectory",
          words: ["current"],
          when: { saveFrames: [true] },
          label: "System for the frames",
          help: "The system that they go in.",
        }),
        makeCurrent: flag({
          key: "make current",
          when: { saveFrames: [true] },
          help: "Whether the last frame becomes the current configuration.",
        }),
        exportFrames: flag({
          key: "trajectory export",
          label: "Export the frames",
          help: "Whether the frames are exported.",
        }),
        extxyz: flag({
          key: "trajectory extxyz",
          when: { exportFrames: [true] },
          label: "As extended XYZ",
          help: "Whether as extended XYZ, which is the only format.",
        }),
        extxyzFile: text({
          key: "trajectory extxyz filename",
          default: "trajectory.extxyz.gz",
          when: { extxyz: [true] },
          label: "File",
          help: "The file. After a / it is in the job's folder.",
        }),
        extxyzAppend: flag({
          key: "trajectory extxyz append",
          when: { extxyz: [true] },
          label: "Append",
          help: "Whether to add to that file.",
        }),
        extxyzSkip: integer({
          key: "trajectory extxyz skip frames",
          min: 0,
          when: { extxyz: [true] },
          label: "Frames to skip",
          help: "How many frames to leave out at the start.",
        }),
      },
    ),
    ...outcomeParameters,
  };
}

const CHAIN = { thermostat: ["Nose-Hoover"] };
const RESCALING = { thermostat: ["rescale"] };

export const thermostatParameters = {
  thermostat: choice(
    {
      "Nose-Hoover": "Nose-Hoover",
      Berendsen: "Berendsen",
      csvr: "canonical sampling, velocity rescaling (csvr)",
      csld: "canonical sampling, langevin dynamics (csld)",
      rescale: "velocity rescaling",
      Langevin: "Langevin",
    },
    { group: "Temperature", help: "What holds the temperature." },
  ),
  T0: quantity(298.15, "K", {
    above: 0,
    label: "Initial temperature",
    help: "The temperature at the start.",
  }),
  T1: quantity(298.15, "K", {
    above: 0,
    label: "Final temperature",
    help: "The temperature at the end. Set it too, or the run is a ramp.",
  }),
  Tdamp: quantity(100, "fs", {
    above: 0,
    when: { thermostat: { not: ["rescale"] } },
    label: "Damping time",
    help: "The thermostat's time constant.",
  }),
  Tchain: integer({
    default: 3,
    min: 1,
    max: 100,
    when: CHAIN,
    label: "Chain length",
    help: "The length of the thermostat's chain.",
  }),
  Tloop: integer({
    default: 1,
    min: 1,
    max: 1000,
    when: CHAIN,
    label: "Chain sub-cycles",
    help: "The sub-cycles of the chain in each step.",
  }),
  drag: number({ min: 0, help: "Damps the oscillations of a Nosé-Hoover thermostat or barostat." }),
  seed: seedParameter({ when: { thermostat: ["csvr", "csld", "Langevin"] } }),
  rescaleInterval: quantity(100, "fs", {
    key: "frequency",
    above: 0,
    when: RESCALING,
    label: "Interval",
    help: "The time between rescalings.",
  }),
  window: quantity(20, "K", {
    difference: true,
    min: 0,
    when: RESCALING,
    help: "How far the temperature may stray before it is rescaled.",
  }),
  fraction: number({
    default: 1,
    above: 0,
    max: 1,
    when: RESCALING,
    help: "How much of the difference a rescaling removes.",
  }),
};

const stresses = Object.fromEntries(
  AXES.flatMap((axis, k) => {
    const when = { ...GENERAL, ...(k >= 3 && { shear: [true] }) };
    const stress = (moment: string, more = {}) =>
      quantity(k < 3 ? -1 : 0, "atm", {
        key: `S${axis},${moment}`,
        label: `S${axis}, ${moment}`,
        words: ["fixed"],
        when: { ...when, ...more },
        help: `The ${moment} stress, which is minus the pressure.`,
      });
    return [
      [`S${axis}Initial`, stress("initial")],
      [`S${axis}Final`, stress("final", { anneal: [true] })],
      [
        `S${axis}Damp`,
        quantity(1000, "fs", {
          key: `S${axis} damp`,
          label: `S${axis} damping time`,
          above: 0,
          when,
          help: "Its time constant.",
        }),
      ],
    ];
  }),
) as Record<`S${Axis}${"Initial" | "Final"}`, Field<number | "fixed", QuantityInput | "fixed">> &
  Record<`S${Axis}Damp`, Field<number, QuantityInput>>;

const { nreset, ...shape } = cellParameters;

export const barostatParameters = {
  barostat: choice(["Nose-Hoover", "Berendsen"], { group: "Pressure", help: "What holds the pressure." }),
  ...shape,
  anneal: flag({
    key: "Panneal",
    label: "Ramp the pressure",
    help: "Whether the pressure ramps to a final value.",
  }),
  Pinitial: quantity(1, "atm", { when: ISOTROPIC, label: "Pressure", help: "The pressure." }),
  Pfinal: quantity(1, "atm", {
    when: { ...ISOTROPIC, anneal: [true] },
    label: "Final pressure",
    help: "The pressure at the end.",
  }),
  Pdamp: quantity(1000, "fs", {
    above: 0,
    when: ISOTROPIC,
    label: "Pressure damping",
    help: "The barostat's time constant.",
  }),
  ...stresses,
  ...onlyWhen(
    { barostat: ["Nose-Hoover"] },
    {
      nreset,
      mtk: flag({
        default: true,
        label: "MTK terms",
        help: "Whether to add the Martyna-Tobias-Klein terms.",
      }),
    },
  ),
  modulus: quantity(50, "GPa", {
    above: 0,
    when: { barostat: ["Berendsen"] },
    label: "Bulk modulus",
    help: "The bulk modulus, which sets how fast the cell responds. A liquid's is about 2 GPa.",
  }),
};

export type Dynamics = Values<ReturnType<typeof dynamicsParameters>>;
export type Thermostat = Values<typeof thermostatParameters>;
export type Barostat = Values<typeof barostatParameters>;

/** What a dynamics sub-step was asked for. */
export interface Plan extends Dynamics {
  /** What its files are named after. */
  readonly kind: "nve" | "nvt" | "npt" | "heat_flux";
  readonly heat?: Thermostat;
  readonly squeeze?: Barostat;
}

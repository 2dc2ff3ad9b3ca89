import { choice, flag, integer, optional, quantity, type Values } from "@seamm-ts/seamm-core";

export const APPROACHES = {
  "green-kubo": "Green-Kubo",
  rnemd: "Reverse Non-Equilibrium MD (RNEMD)",
  thermostats: "Thermostatted Temperature Difference",
  heat: "Heat Removal / Addition",
} as const;

const DRIVEN = { approach: { not: ["green-kubo"] } };
const only = (approach: keyof typeof APPROACHES) => ({ approach: [approach] });

export const parameters = {
  approach: choice(APPROACHES, {
    aliases: { eHEX: "heat" },
    group: "Method",
    help: "How the conductivity is measured.",
  }),
  T: quantity(298.15, "K", {
    above: 0,
    label: "Temperature",
    group: "Runs",
    help: "The temperature: of the default protocol, and midway between the two thermostats.",
  }),
  runs: integer({
    key: "nruns",
    default: 20,
    min: 1,
    max: 10_000,
    label: "Number of runs",
    help: "The number of independent runs.",
  }),
  errors: choice(
    { continue: "continue to next run", exit: "exit the thermal conductivity step", stop: "stop the job" },
    {
      label: "If a run fails",
      help: "What follows a run that fails. The first two analyse the runs that finished.",
    },
  ),
  equilibration: optional(
    quantity(50, "ps", {
      above: 0,
      python: false,
      help: "With no sub-steps: the time in NVT before each run. The default is 50 ps.",
    }),
  ),
  time: optional(
    quantity(200, "ps", {
      above: 0,
      python: false,
      label: "Length of a run",
      help: "With no sub-steps: the length of each run. The default is 200 ps.",
    }),
  ),
  layers: integer({
    key: "nlayers",
    default: 50,
    min: 8,
    max: 1000,
    when: DRIVEN,
    label: "Number of layers",
    group: "Method",
    help: "The even number of layers in the profile. One is hot, and one cold.",
  }),
  axis: choice(["longest", "x", "y", "z"], {
    python: false,
    when: DRIVEN,
    help: "The direction in which heat flows.",
  }),
  swapInterval: quantity(100, "fs", {
    key: "swap frequency",
    above: 0,
    when: only("rnemd"),
    label: "Time between swaps",
    help: "The time between swaps. A liquid may need some picoseconds.",
  }),
  swaps: integer({
    key: "n to swap",
    default: 1,
    min: 1,
    when: only("rnemd"),
    label: "Pairs to swap",
    help: "The pairs of atoms that are swapped each time.",
  }),
  deltaT: quantity(20, "K", {
    difference: true,
    above: 0,
    when: { approach: ["thermostats", "heat"] },
    label: "Temperature difference",
    help: "The difference between the two thermostats, or that which the automatic heat rate aims at.",
  }),
  damping: quantity(500, "fs", {
    key: "thermostat damping",
    above: 0,
    python: false,
    when: only("thermostats"),
    help: "The time constant of the two Langevin thermostats.",
  }),
  heatRate: quantity("automatic", "kcal/mol/fs", {
    key: "heat rate",
    above: 0,
    words: ["automatic"],
    python: false,
    when: only("heat"),
    help: "The heat added to the hot layer, and taken from the cold. The automatic rate gives deltaT in a typical liquid.",
  }),
  ehex: flag({
    default: true,
    when: only("heat"),
    label: "Enhanced (eHEX)",
    help: "Whether to use the enhanced algorithm, which conserves energy better.",
  }),
};

export type Settings = Values<typeof parameters>;

import {
  choice,
  flag,
  integer,
  list,
  number,
  quantity,
  record,
  text,
  type Values,
} from "@seamm-ts/seamm-core";
import { structureParameters } from "@seamm-ts/seamm-core/placement";

/** The least distance between atoms of different molecules, in Å. */
export const TOLERANCE = 2;
export const MAX_ATOMS = 1_000_000;
export const DEFAULT_DENSITY = 0.7;

const side = (name: string) =>
  quantity(20, "Å", {
    above: 0,
    when: { shape: ["rectangular"], dimensions: { not: ["solute"] } },
    label: `Side ${name}`,
    help: `Side ${name}. Unless the size is given explicitly, the three sides are scaled together.`,
  });

const ratio = (name: string) =>
  number({
    key: `${name}_ratio`,
    default: 1,
    above: 0,
    when: { shape: ["rectangular"], dimensions: { not: ["explicit", "solute"] } },
    label: `Proportion of ${name}`,
    help: `The proportion of side ${name}. Ratios that are all equal leave the proportions to a, b and c.`,
  });

export const parameters = {
  molecules: list(
    record({
      component: choice(["fluid", "solute"], { help: "A solute is placed once, at the centre." }),
      source: choice(["SMILES", "configuration"]),
      definition: text({ help: 'A SMILES, or "current", or a name such as "system/configuration".' }),
      count: number({ default: 1, min: 0, help: "Its mole ratio in the fluid." }),
    }),
    { help: "What to pack." },
  ),
  periodic: flag({
    group: "Region",
    help: "Whether to make a periodic cell, which must be cubic or rectangular.",
  }),
  shape: choice(["cubic", "rectangular", "spherical"], {
    default: "spherical",
    help: "The shape of the cell or region.",
  }),
  dimensions: choice(
    {
      explicit: "given explicitly",
      volume: "calculated from the volume",
      solute: "calculated from the solute dimensions",
      density: "calculated from the density",
      gas: "calculated using the Ideal Gas Law",
    },
    { default: "density", label: "Size", help: "What fixes the size." },
  ),
  amount: choice(
    {
      atoms: "rounding this number of atoms",
      molecules: "rounding this number of molecules",
      density: "using the density",
      gas: "using the Ideal Gas Law",
    },
    {
      key: "fluid amount",
      label: "Amount of fluid",
      group: "Amount",
      help: "What fixes the number of molecules.",
    },
  ),
  density: quantity(DEFAULT_DENSITY, "g/ml", { above: 0, help: "The density, with any solute." }),
  volume: quantity(8, "nm^3", {
    above: 0,
    when: { dimensions: ["volume"] },
    group: "Region",
    help: "The volume.",
  }),
  temperature: quantity(298.15, "K", { above: 0, group: "Amount", help: "For the ideal gas law." }),
  pressure: quantity(1, "atm", { above: 0, help: "For the ideal gas law." }),
  gap: quantity(TOLERANCE, "Å", {
    min: TOLERANCE,
    group: "Region",
    help: "In a periodic cell, the empty layer between the fluid and its next image.",
  }),
  edge: quantity(20, "Å", {
    key: "edge length",
    above: 0,
    when: { shape: ["cubic"], dimensions: ["explicit"] },
    help: "The edge of the cube.",
  }),
  a: side("a"),
  b: side("b"),
  c: side("c"),
  aRatio: ratio("a"),
  bRatio: ratio("b"),
  cRatio: ratio("c"),
  diameter: quantity(20, "Å", {
    above: 0,
    when: { shape: ["spherical"], dimensions: ["explicit"] },
    help: "The diameter of the sphere.",
  }),
  thickness: quantity(10, "Å", {
    key: "solvent thickness",
    above: 0,
    when: { dimensions: ["solute"] },
    help: "The layer of fluid around the solute or, in a periodic cell, between it and its image.",
  }),
  moleculeCount: integer({
    key: "approximate number of molecules",
    default: 100,
    min: 1,
    max: MAX_ATOMS,
    when: { amount: ["molecules"] },
    label: "Number of molecules",
    group: "Amount",
    help: "The number of molecules of fluid, before each component is rounded.",
  }),
  atomCount: integer({
    key: "approximate number of atoms",
    default: 2000,
    min: 1,
    max: MAX_ATOMS,
    when: { amount: ["atoms"] },
    label: "Number of atoms",
    help: "The number of atoms with those of any solute, before each component is rounded.",
  }),
  assignForcefield: choice(
    { missing: "If not assigned", always: "Always", no: "No" },
    {
      key: "assign forcefield",
      group: "Forcefield",
      help: "Whether to type the molecules with the job's forcefield, if it has one.",
    },
  ),
  ...structureParameters({
    systemName: "keep current name",
    configurationName: "use Canonical SMILES string",
  }),
};

export type Settings = Values<typeof parameters>;
export type Row = Settings["molecules"][number];

/** Whether a row stands for the current configuration. */
export function isCurrent({ source, definition }: Row): boolean {
  return source === "configuration" && /^(current)?$/i.test(definition.trim());
}

export function isUsed({ component, count }: Row): boolean {
  return component === "solute" || count > 0;
}

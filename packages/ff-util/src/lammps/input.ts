import type { CellParameters } from "@seamm-ts/molsystem";
import { type Links, links } from "../energy/graph.js";
import { perParticle } from "../energy/particles.js";
import { ForcefieldError } from "../error.js";
import type { BondForm, EnergyExpression, Terms } from "../expression/types.js";
import { cellOfBox, diameter, type LammpsBox, reducedBox } from "./box.js";
import { DATA_FILE, dataFile, type Kind } from "./data.js";
import { checkImages, linkVectors } from "./images.js";
import { nonbond } from "./nonbond.js";
import { type LammpsOptions, settingsOf } from "./options.js";
import { TABLE_FILE, tableSection } from "./table.js";
import { numbers } from "./text.js";
import {
  angleCoefficients,
  bondCoefficients,
  type KindStyle,
  kindStyle,
  outOfPlaneCoefficients,
  tableKeyword,
  torsionCoefficients,
} from "./valence.js";

/** Of the neighbour lists, in Å. */
const SKIN = 2;

/** In particles per Å³: a little over diamond's. */
const DENSE = 0.2;

/** The styles that an input uses, by the categories of `lmp -h`. */
export type LammpsStyles = Readonly<
  Record<"atom" | "pair" | "bond" | "angle" | "dihedral" | "improper" | "kspace", readonly string[]>
>;

/** What sets up a structure in LAMMPS. Its atom ids and type numbers are the expression's places plus one. */
export interface LammpsInput {
  /** By name: `structure.dat`, and `angles.table` if an angle needs it. */
  readonly files: Record<string, string>;
  /** From `units` to the neighbour lists. A run or a minimisation can follow. */
  readonly commands: string[];
  readonly styles: LammpsStyles;
  /** Those of the input, without the expression's own. */
  readonly warnings: string[];
  /** Present when the structure is periodic. */
  readonly box?: LammpsBox & {
    /** Whether the box has tilt factors, even if they are zero. */
    readonly triclinic: boolean;
    /**
     * The cell that a later state of the box stands for, with any reduction of the tilts undone. Unwrapped
     * coordinates need no change. The box must not have flipped.
     */
    cellOf(later: LammpsBox): CellParameters;
  };
}

/** The bonds, and the links of shells as one more type, which has no energy. */
function bondKind({ bonds }: EnergyExpression, graph: Links): Kind {
  const types: (BondForm & { types: readonly string[] })[] = [...bonds.types];
  const type = new Uint32Array(graph.bond.length).fill(types.length);
  type.set(bonds.type);
  if (type.length > bonds.type.length)
    types.push({ form: "quadratic", R0: 0, K2: 0, types: ["exclusions of shells"] });
  const style = kindStyle<BondForm>("Bond", types, bondCoefficients);
  return { name: "bond", atoms: graph.atoms, type, typeCount: types.length, ...style };
}

function kindOf(name: Kind["name"], { atoms, type, types }: Terms<unknown>, style: KindStyle): Kind {
  return { name, atoms, type, typeCount: types.length, ...style };
}

function neighbourCommands(
  { charges, coordinates, hydrogenBonds }: EnergyExpression,
  box: LammpsBox | undefined,
  cutoff: number,
  longestBond: number,
): string[] {
  const count = charges.length;
  const sphere = (4 / 3) * Math.PI * (Math.max(cutoff, hydrogenBonds?.switching[1] ?? 0) + SKIN) ** 3;
  const most = Math.ceil(
    box
      ? sphere * Math.max(DENSE, (1.5 * count) / (box.lx * box.ly * box.lz))
      : Math.min(count, sphere * DENSE),
  );
  // Bins gain nothing when every pair is a neighbour, and LAMMPS refuses a box much thinner than one.
  const allPairs = box ? count < 20 : count < 20 || cutoff >= diameter(coordinates);
  return [
    `neighbor ${SKIN} ${allPairs ? "nsq" : "bin"}`,
    `neigh_modify delay 0 every 1 check yes${most > 2000 ? ` one ${most} page ${50 * most}` : ""}`,
    // Ghost atoms must reach across every bonded term.
    ...(3 * longestBond > cutoff ? [`comm_modify cutoff ${Math.ceil(3 * longestBond + SKIN)}`] : []),
  ];
}

/** The data file and the commands that give LAMMPS this energy expression, in `real` units and at full precision. */
export async function lammpsInput(
  expression: EnergyExpression,
  options: LammpsOptions = {},
): Promise<LammpsInput> {
  const settings = settingsOf(options);
  const { cell, angles, torsions, outOfPlanes } = expression;
  if (expression.atomCount === 0) throw new ForcefieldError("The structure has no atoms to give to LAMMPS.");
  perParticle(expression, expression.coordinates, "coordinates");
  const velocities = options.velocities && perParticle(expression, options.velocities, "velocities");
  const graph = links(expression);
  const vectors = linkVectors(expression, graph);
  const warnings = cell ? checkImages(expression, cell, graph, vectors) : [];
  const box = cell && reducedBox(cell);
  const triclinic =
    box !== undefined && (settings.triclinic || [box.xy, box.xz, box.yz].some((tilt) => tilt !== 0));
  const pairs = nonbond(expression, settings, triclinic);

  const bond = bondKind(expression, graph);
  const angle = kindOf("angle", angles, kindStyle("Angle", angles.types, angleCoefficients));
  const dihedral = kindOf("dihedral", torsions, kindStyle("Dihedral", torsions.types, torsionCoefficients));
  const improper = kindOf(
    "improper",
    outOfPlanes,
    kindStyle("Improper", outOfPlanes.types, outOfPlaneCoefficients),
  );
  const kinds = [bond, angle, dihedral, improper].filter((kind) => kind.typeCount > 0);

  const title = options.title ?? `A structure with the forcefield ${expression.forcefield}`;
  const files: Record<string, string> = {
    [DATA_FILE]: dataFile(expression, { title, kinds, box, triclinic, velocities }),
  };
  const tables: string[] = [];
  for (const [place, type] of angles.types.entries()) {
    if (type.form === "tabulated" || type.form === "fourier")
      tables.push(await tableSection(tableKeyword(place), type));
  }
  if (tables.length > 0)
    files[TABLE_FILE] = ["# Degrees, kcal/mol and kcal/mol/degree\n", ...tables].join("\n");

  return {
    files,
    commands: [
      "units real",
      "atom_style full",
      // `m` follows the atoms outwards as `s` does, but does not collapse around a flat molecule.
      `boundary ${box ? "p p p" : "m m m"}`,
      ...kinds.map(({ name, style }) => `${name}_style ${style}`),
      `special_bonds lj/coul ${numbers(0, 0, expression.scale14)}`,
      `read_data ${DATA_FILE}`,
      ...pairs.commands,
      ...neighbourCommands(expression, box, settings.cutoff, vectors.longest),
    ],
    styles: {
      atom: ["full"],
      pair: pairs.pair,
      bond: bond.names,
      angle: angle.names,
      dihedral: dihedral.names,
      improper: improper.names,
      kspace: pairs.kspace,
    },
    warnings: [...warnings, ...pairs.warnings],
    ...(box && {
      box: {
        ...{ lx: box.lx, ly: box.ly, lz: box.lz, xy: box.xy, xz: box.xz, yz: box.yz, triclinic },
        cellOf: (later) => cellOfBox(box, later),
      },
    }),
  };
}

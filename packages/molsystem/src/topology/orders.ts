// Bond orders and formal charges for a whole structure. Each kind of molecule is solved once, from the mean geometry
// of its copies, which evens out the noise of a snapshot. The net charge is then shared out among the kinds.
import { unit } from "../chemistry/conformer/geometry.js";
import { hillFormula } from "../composition.js";
import { isMetal, isNobleGas } from "../periodic.js";
import { gatherAtoms } from "../select.js";
import type { Structure } from "../structure.js";
import { cross, dot, norm } from "../vectors.js";
import { type Adjacency, adjacency, entries } from "./adjacency.js";
import { vectorFrom } from "./bond-vectors.js";
import { sortMolecules } from "./kinds.js";
import { covalentRadius } from "./radii.js";
import { total, withoutEmptyColumns } from "./selection.js";
import { type LewisForm, lewisForm, type Site } from "./valence.js";

/** The copies whose geometry is averaged. */
const SAMPLE = 16;

interface Kind {
  readonly copies: readonly (readonly number[])[];
  readonly sites: readonly Site[];
  /** The likeliest closed shell, unless hydrogens are missing or no Lewis structure fits. */
  readonly usual: LewisForm | undefined;
}

function sitesOf(z: Uint8Array, rows: Adjacency, vectors: Float32Array, copies: readonly number[][]): Site[] {
  const local = new Map(copies[0]!.map((atom, k) => [atom, k]));
  const sample = copies.slice(0, SAMPLE);
  const covalent = (atom: number): number[] =>
    isMetal(z[atom]!) ? [] : entries(rows, atom).filter((entry) => !isMetal(z[rows.neighbour[entry]!]!));
  const mean = (of: (copy: readonly number[]) => number): number =>
    sample.reduce((sum, copy) => sum + of(copy), 0) / sample.length;
  return copies[0]!.map((first, k): Site => {
    const own = covalent(first);
    const bonds = own.map((entry) => {
      const to = local.get(rows.neighbour[entry]!)!;
      return {
        to,
        length: mean((copy) => norm(vectorFrom(vectors, shortest(rows, vectors, copy[k]!, copy[to]!)))),
      };
    });
    const stretch = ({ to, length }: Site["bonds"][number]): number =>
      length - covalentRadius(z[copies[0]![to]!]!);
    const bend = (copy: readonly number[]): number => {
      const [a, b, c] = covalent(copy[k]!).map((entry) => unit(vectorFrom(vectors, rows.end[entry]!)));
      // Each is 0 when open and 1 at the limit: an angle of 145°, or half the volume of a tetrahedral corner.
      return c ? Math.abs(dot(a!, cross(b!, c))) / 0.4 : (1 + dot(a!, b!)) / 0.18;
    };
    return {
      z: z[first]!,
      bonds: bonds.sort((a, b) => stretch(a) - stretch(b)),
      metalBonds: rows.start[first + 1]! - rows.start[first]! - own.length,
      open: (own.length === 2 || own.length === 3) && mean(bend) < 1,
    };
  });
}

/** The end at `a` of the shortest bond to `b`. In a small cell there can be several. */
function shortest(rows: Adjacency, vectors: Float32Array, a: number, b: number): number {
  let best = -1;
  for (let entry = rows.start[a]!; entry < rows.start[a + 1]!; entry++) {
    const end = rows.end[entry]!;
    if (rows.neighbour[entry] !== b) continue;
    if (best < 0 || norm(vectorFrom(vectors, end)) < norm(vectorFrom(vectors, best))) best = end;
  }
  return best;
}

/** The form of a kind with this charge. A lone atom can have any, and its spin is left to the structure. */
function formWith({ sites, usual }: Kind, charge: number, unpaired: number): LewisForm | undefined {
  if (!Number.isInteger(charge)) return undefined;
  if (sites.length > 1)
    return usual?.charge === charge && usual.openCarbon === 0
      ? usual
      : lewisForm(sites, { charge, unpaired });
  const { z } = sites[0]!;
  const atom = { pi: [], charges: [charge], radicals: [0], charge, openCarbon: 0 };
  return isMetal(z) || charge === usual?.charge || (z === 1 && charge === 1)
    ? charge >= 0 || !isMetal(z)
      ? atom
      : undefined
    : lewisForm(sites, { charge, unpaired });
}

/** How readily a kind has another charge than its usual one: lowest first. */
function firmness({ sites, usual }: Kind): number {
  if (sites.some(({ z }) => isMetal(z)) && usual?.charge === 0) return 0;
  if (usual?.openCarbon) return 1;
  if (sites.length > 1) return usual?.charge ? 2 : 4;
  return isNobleGas(sites[0]!.z) ? 5 : 3;
}

/** A form for each kind, such that together they have the structure's charge and at most its unpaired electrons. */
function shareCharge(structure: Structure, kinds: readonly Kind[], stated: boolean): LewisForm[] | undefined {
  const unpaired = structure.multiplicity - 1;
  const weighted = (of: (kind: Kind, k: number) => number): number =>
    kinds.reduce((sum, kind, k) => sum + kind.copies.length * of(kind, k), 0);
  const attempt = (chargeOf: (kind: Kind) => number): LewisForm[] | undefined => {
    if (weighted(chargeOf) !== structure.charge) return undefined;
    const forms = kinds.map((kind) =>
      formWith(kind, chargeOf(kind), Math.floor(unpaired / kind.copies.length)),
    );
    if (!forms.every((form) => form !== undefined)) return undefined;
    return weighted((_, k) => total(forms[k]!.radicals)) <= unpaired ? forms : undefined;
  };
  const usual = (kind: Kind): number => kind.usual!.charge;
  const hasFreeMetal = kinds.some((kind) => firmness(kind) === 0);
  const found =
    (stated ? attempt((kind) => total(structure.attributes?.formal_charge, kind.copies[0])) : undefined) ??
    (unpaired > 0 && !hasFreeMetal ? attempt(() => 0) : undefined) ??
    attempt(usual);
  if (found) return found;

  // One kind takes the difference, if only one of those that are readiest can.
  const left = structure.charge - weighted(usual);
  const changed = (kind: Kind): number => usual(kind) + left / kind.copies.length;
  for (let rank = 0; rank <= 5; rank++) {
    const able = kinds.filter(
      (kind) =>
        firmness(kind) === rank && formWith(kind, changed(kind), Math.floor(unpaired / kind.copies.length)),
    );
    if (able.length === 1) return attempt((kind) => (kind === able[0] ? changed(kind) : usual(kind)));
    if (able.length > 1) break;
  }
  return undefined;
}

/** Gives bond orders, formal charges and radicals to a structure whose bonds are all single and have these vectors. */
export function assignOrders(
  structure: Structure,
  vectors: Float32Array,
  warn?: (message: string) => void,
): Structure {
  const { atomicNumbers: z, bonds, charge, multiplicity } = structure;
  const rows = adjacency(bonds, z.length);
  const allowance = 2 + Math.abs(charge) + multiplicity - 1;
  const kinds = sortMolecules(structure, "connectivity").map(({ atoms: copies }): Kind => {
    const sites = sitesOf(z, rows, vectors, copies);
    const usual = lewisForm(sites);
    const complete = usual && (usual.openCarbon <= allowance || sites.length === 1);
    return { copies, sites, usual: complete ? usual : undefined };
  });
  const unsolved = kinds.filter(({ usual }) => !usual);
  const stated = structure.attributes?.formal_charge?.some(Boolean) ?? false;
  const forms = unsolved.length === 0 ? shareCharge(structure, kinds, stated) : undefined;
  if (unsolved.length > 0) {
    const formula = hillFormula({
      ...structure,
      ...gatherAtoms({ atomicNumbers: z, coordinates: structure.coordinates }, unsolved[0]!.copies[0]!),
      attributes: undefined,
    });
    const others =
      unsolved.length > 1
        ? ` and ${unsolved.length - 1} other kind${unsolved.length > 2 ? "s" : ""} of molecule`
        : "";
    warn?.(
      `The bonds of ${formula}${others} are left single, and no formal charges are worked out: ` +
        "hydrogens are missing, or no Lewis structure fits.",
    );
  } else if (!forms) {
    const usual = kinds.reduce((sum, kind) => sum + kind.copies.length * kind.usual!.charge, 0);
    warn?.(
      `No formal charges are worked out: the bonds do not settle them for charge ${charge} and multiplicity ` +
        `${multiplicity}, and suggest charge ${usual}. Set the charge and multiplicity, or add missing hydrogens.`,
    );
  }

  const order = bonds.order.slice();
  kinds.forEach(({ copies, usual }, k) => {
    const form = forms?.[k] ?? usual;
    for (const copy of form ? copies : []) {
      for (const [a, b] of form!.pi) order[shortest(rows, vectors, copy[a]!, copy[b]!) >>> 1]!++;
    }
  });
  const ordered = { ...structure, bonds: { ...bonds, order } };
  if (!forms) return ordered;
  const column = (name: "charges" | "radicals"): number[] => {
    // Left empty when all are zero, since it is then dropped.
    if (!forms.some((form) => form[name].some(Boolean))) return [];
    const values = new Array<number>(z.length).fill(0);
    for (const [k, { copies }] of kinds.entries()) {
      for (const copy of copies)
        for (let atom = 0; atom < copy.length; atom++) values[copy[atom]!] = forms[k]![name][atom]!;
    }
    return values;
  };
  const attributes = {
    ...structure.attributes,
    formal_charge: column("charges"),
    radical_electrons: column("radicals"),
  };
  return withoutEmptyColumns({ ...ordered, attributes });
}

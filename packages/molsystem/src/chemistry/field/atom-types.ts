// MMFF94's numeric atom types. An atom that it does not cover, such as a metal or a radical, has type 0.
import { bondBetween, type Graph, isUnsaturated, others, partners, ringSize } from "../graph.js";
import { typeProperties } from "./tables.js";

const [H, C, N, O, P, S, CL] = [1, 6, 7, 8, 15, 16, 17] as const;
type Ring = readonly number[];

export const FIRST_ION = 87;
/** The atomic number and charge of each type from `FIRST_ION` on. */
const IONS = "26,2 26,3 9,-1 17,-1 35,-1 3,1 11,1 19,1 30,2 20,2 29,1 29,2 12,2".split(" ");

export interface Typing {
  readonly types: readonly number[];
  /** The rings that are aromatic by MMFF94's rule, which is stricter than RDKit's. */
  readonly aromaticRings: readonly Ring[];
}

/** Rings of five or six with six π electrons. A double bond may lie in a fused ring that is aromatic itself. */
function findAromaticRings(graph: Graph): Ring[] {
  const found: Ring[] = [];
  const isAromatic = (ring: Ring): boolean => {
    const rest = ring.filter(
      (atom) =>
        !partners(graph, atom, 2).some((other) =>
          [ring, ...found].some((holder) => holder.includes(atom) && holder.includes(other)),
        ),
    );
    if (ring.length === 6) return rest.length === 0;
    if (ring.length !== 5 || rest.length !== 1) return false;
    return [N, O, S].some((z) => z === graph.atoms[rest[0]!]!.z) && hasFreePair(graph, rest[0]!);
  };
  for (let before = -1; before < found.length; ) {
    before = found.length;
    for (const ring of graph.rings) if (!found.includes(ring) && isAromatic(ring)) found.push(ring);
  }
  return found;
}

function hasFreePair(graph: Graph, atom: number): boolean {
  return graph.bondsAt[atom]!.every(({ order }) => order === 1) && graph.atoms[atom]!.charge <= 0;
}

class Typer {
  constructor(
    private readonly graph: Graph,
    private readonly aromaticRings: readonly Ring[],
  ) {}

  private z = (atom: number): number => this.graph.atoms[atom]!.z;
  private charge = (atom: number): number => this.graph.atoms[atom]!.charge;
  private around = (atom: number): readonly number[] => this.graph.neighbours[atom]!;
  private degree = (atom: number): number => this.around(atom).length;
  private aromaticRing = (atom: number, size: number): Ring | undefined =>
    this.aromaticRings.find((ring) => ring.length === size && ring.includes(atom));
  private isAromatic = (atom: number): boolean => this.aromaticRings.some((ring) => ring.includes(atom));

  private doubleTo(atom: number, ...elements: number[]): boolean {
    return partners(this.graph, atom, 2).some((other) => elements.includes(this.z(other)));
  }

  private terminal(atom: number, ...elements: number[]): number {
    return this.around(atom).filter((other) => this.degree(other) === 1 && elements.includes(this.z(other)))
      .length;
  }

  /** How many nitrogens share the charge of an iminium carbon: 2 in amidinium, 3 in guanidinium, else 0 or 1. */
  private sharingNitrogens(carbon: number): number {
    if (this.z(carbon) !== C || this.aromaticRing(carbon, 6)) return 0;
    const nitrogens = this.around(carbon).filter(
      (atom) => this.z(atom) === N && this.degree(atom) === 3 && !this.terminal(atom, O),
    );
    const charged = (atom: number): boolean =>
      this.charge(atom) === 1 &&
      bondBetween(this.graph, carbon, atom)!.order === 2 &&
      !this.aromaticRing(atom, 6);
    return nitrogens.some(charged) ? nitrogens.length : 0;
  }

  /** The nitrogens of a five-ring that share a charge, as two with three neighbours do. N-oxides do not count. */
  private azoliumNitrogens(ring: Ring): number[] {
    const found = ring.filter(
      (atom) => this.z(atom) === N && this.degree(atom) === 3 && !this.terminal(atom, O),
    );
    return found.length > 1 ? found : [];
  }

  /** Chooses by whether the atom is next to, or one further from, the lone pair of its aromatic five-rings. */
  private byPosition(atom: number, alpha: number, beta: number, neither: number): number {
    const positions = new Set<number>();
    for (const ring of this.aromaticRings) {
      if (ring.length !== 5 || !ring.includes(atom)) continue;
      const donor = ring.find((other) => hasFreePair(this.graph, other));
      if (donor === undefined || this.charge(donor) < 0) return neither;
      const shared = this.azoliumNitrogens(ring);
      for (const other of shared.length > 0 ? shared : [donor])
        positions.add(this.around(atom).includes(other) ? alpha : beta);
    }
    return positions.size === 1 ? [...positions][0]! : neither;
  }

  private carbon(atom: number): number {
    const degree = this.degree(atom);
    if (degree === 1) return this.z(this.around(atom)[0]!) === N ? 60 : 0;
    if (this.charge(atom) !== 0) return 0;
    if (this.aromaticRing(atom, 5))
      return this.sharingNitrogens(atom) > 1 ? 80 : this.byPosition(atom, 63, 64, 78);
    if (this.aromaticRing(atom, 6)) return 37;
    const ring = ringSize(this.graph, atom);
    if (degree === 4) return ring === 3 ? 22 : ring === 4 ? 20 : 1;
    if (degree === 2) return 4;
    if (this.sharingNitrogens(atom) > 1) return 57;
    if (this.terminal(atom, O) >= 2 || this.terminal(atom, S) >= 2) return 41;
    if (this.doubleTo(atom, N, O, P, S)) return 3;
    return ring === 4 ? 30 : 2;
  }

  private nitrogen(atom: number): number {
    const [degree, charge, oxygens] = [this.degree(atom), this.charge(atom), this.terminal(atom, O)];
    const sharing = Math.max(0, ...this.around(atom).map((other) => this.sharingNitrogens(other)));
    const five = this.aromaticRing(atom, 5);
    if (five && degree === 3)
      return oxygens ? 82 : charge > 0 || sharing > 1 || this.azoliumNitrogens(five).length > 0 ? 81 : 39;
    if (five) return five.some((other) => this.charge(other) < 0) ? 76 : this.byPosition(atom, 65, 66, 79);
    if (this.aromaticRing(atom, 6)) return degree === 2 ? 38 : oxygens ? 69 : 58;
    if (degree === 4) return oxygens ? 68 : 34;
    const triple = partners(this.graph, atom, 3).length > 0;
    if (degree === 1) return triple ? 42 : this.degree(this.around(atom)[0]!) === 2 && charge < 0 ? 47 : 0;
    if (degree === 2) {
      if (charge !== 0) return charge < 0 ? 62 : triple ? 61 : 53;
      const sulfoximine = (other: number): boolean => this.z(other) === S && this.degree(other) === 4;
      if (partners(this.graph, atom, 2).some((other) => sulfoximine(other) && this.terminal(other, O) === 1))
        return 48;
      return oxygens ? 46 : this.doubleTo(atom, C, N) ? 9 : 0;
    }
    if (charge > 0 && oxygens) return oxygens > 1 ? 45 : 67;
    if (sharing > 1) return sharing === 2 ? 55 : 56;
    return charge > 0 ? 54 : this.amine(atom);
  }

  /** Neutral nitrogen with three single bonds, by what its lone pair is conjugated with. */
  private amine(atom: number): number {
    const next = (test: (other: number) => boolean): boolean => this.around(atom).some(test);
    const cyano = (other: number): boolean => partners(this.graph, other, 3).some((end) => this.z(end) === N);
    if (next((other) => (this.z(other) >= P && this.terminal(other, O) >= 2) || cyano(other))) return 43;
    if (next((other) => this.z(other) === C && this.doubleTo(other, O, S))) return 10;
    if (next((other) => this.z(other) === C && isUnsaturated(this.graph, other))) return 40;
    const accepts = (imine: number) => (end: number) =>
      this.z(end) === N ||
      (this.z(end) === C &&
        others(this.graph, end, imine).every((far) => ![N, O, S].some((z) => z === this.z(far))));
    return next(
      (other) =>
        this.z(other) === N && !this.isAromatic(other) && partners(this.graph, other, 2).some(accepts(other)),
    )
      ? 10
      : 8;
  }

  private oxygen(atom: number): number {
    const degree = this.degree(atom);
    if (this.aromaticRing(atom, 5)) return 59;
    if (this.charge(atom) > 0) return degree === 3 ? 49 : 51;
    if (degree === 2) return this.terminal(atom, H) === 2 ? 70 : 6;
    const host = this.around(atom)[0]!;
    const z = this.z(host);
    const shared = z === C ? this.terminal(host, O) : this.terminal(host, O, S);
    if (shared > 1 || z === P || (z === N && this.charge(host) > 0)) return 32;
    if (z === S) return this.degree(host) === 4 ? 32 : 7;
    return this.charge(atom) < 0 ? 35 : 7;
  }

  private sulfur(atom: number): number {
    const degree = this.degree(atom);
    if (this.aromaticRing(atom, 5)) return 44;
    if (degree === 4) return partners(this.graph, atom, 2).length + this.charge(atom) === 2 ? 18 : 0;
    if (degree === 3) {
      if (partners(this.graph, atom, 2).length > 1) return 0;
      return this.terminal(atom, O, S) > 1 ? 73 : this.terminal(atom, O) ? 17 : 0;
    }
    if (degree === 2 && this.doubleTo(atom, C) && this.doubleTo(atom, O)) return 74;
    if (degree === 2) return isUnsaturated(this.graph, atom) ? 0 : 15;
    const host = this.around(atom)[0]!;
    return this.doubleTo(atom, C) && this.terminal(host, S) === 1 ? 16 : 72;
  }

  heavy(atom: number): number {
    const { z, charge, radicals } = this.graph.atoms[atom]!;
    const ion = this.degree(atom) === 0 ? IONS.indexOf(`${z},${charge}`) : -1;
    if (ion >= 0) return FIRST_ION + ion;
    if (radicals > 0 || this.degree(atom) === 0 || this.graph.bondsAt[atom]!.some((bond) => bond.dative))
      return 0;
    if (z === C) return this.carbon(atom);
    if (z === N) return this.nitrogen(atom);
    if (z === O) return this.oxygen(atom);
    if (z === S) return this.sulfur(atom);
    if (z === P) return this.degree(atom) === 4 ? 25 : isUnsaturated(this.graph, atom) ? 75 : 26;
    if (z === CL && this.terminal(atom, O) === 4) return 77;
    return charge === 0 ? ({ 9: 11, 14: 19, 17: 12, 35: 13, 53: 14 }[z] ?? 0) : 0;
  }

  hydrogen(atom: number, types: readonly number[]): number {
    if (this.degree(atom) !== 1) return 0;
    const host = this.around(atom)[0]!;
    const [z, type] = [this.z(host), types[host]!];
    if (z === P || z === S) return 71;
    if (z === N) {
      if ([34, 54, 55, 56, 58, 81].includes(type)) return 36;
      return [0, 8, 39, 62, 67, 68].includes(type) ? 23 : type === 9 ? 27 : 28;
    }
    if (z !== O) return this.degree(host) === 1 ? 0 : 5;
    if (type !== 6) return { 49: 50, 51: 52, 70: 31 }[type] ?? 21;
    const next = others(this.graph, host, atom)[0]!;
    if (this.z(next) === P || (this.z(next) === C && this.doubleTo(next, O))) return 24;
    if (this.z(next) === S) return 33;
    return this.z(next) === C && this.doubleTo(next, C, N) ? 29 : 21;
  }
}

export function assignTypes(graph: Graph): Typing {
  const aromaticRings = findAromaticRings(graph);
  const typer = new Typer(graph, aromaticRings);
  const heavy = graph.atoms.map((_, atom) => {
    const type = typer.heavy(atom);
    return type && typeProperties(type).neighbours === graph.neighbours[atom]!.length ? type : 0;
  });
  const types = heavy.map((type, atom) => (graph.atoms[atom]!.z === H ? typer.hydrogen(atom, heavy) : type));
  return { types, aromaticRings };
}

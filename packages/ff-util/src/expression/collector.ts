import type { Gaps } from "../typing/gaps.js";
import type { Terms, TermType } from "./types.js";

/** A term's parameters; or that it lacks them; or, as null, that there is no such term. */
export type Resolved<Form> = (Form & TermType) | "missing" | null;

/** The atoms' types as numbers, in the order of their names. An atom with no type has -1. */
export interface TypeNumbers {
  readonly names: readonly string[];
  readonly ofAtom: Int32Array;
}

export function numberTypes(types: readonly (string | undefined)[]): TypeNumbers {
  const names = [...new Set(types)].filter((type) => type !== undefined).sort();
  const numbers = new Map<string | undefined, number>(names.map((name, k) => [name, k]));
  const ofAtom = new Int32Array(types.length);
  for (let atom = 0; atom < types.length; atom++) ofAtom[atom] = numbers.get(types[atom]) ?? -1;
  return { names, ofAtom };
}

const [MISSING, ABSENT] = [-1, -2];

/** Gathers the terms of one kind. Parameters are found once for each combination of types. */
export class Collector<Form> {
  private atoms: Uint32Array;
  private type: Uint32Array;
  private count = 0;
  private readonly types: (Form & TermType)[] = [];
  /** By variant, then by the types as the digits of one number. */
  private readonly known: Map<number, number>[] = [];

  /** `resolve` gets the types and a variant, for what else the parameters depend on. */
  constructor(
    private readonly term: string,
    private readonly width: number,
    private readonly numbers: TypeNumbers,
    private readonly gaps: Gaps,
    private readonly resolve: (types: readonly string[], variant: number) => Resolved<Form>,
  ) {
    this.atoms = new Uint32Array(width * 64);
    this.type = new Uint32Array(64);
  }

  /** Atoms past the term's width are ignored. */
  add(variant: number, i: number, j: number, k = i, l = i): void {
    const { ofAtom, names } = this.numbers;
    const [a, b, c, d] = [ofAtom[i]!, ofAtom[j]!, ofAtom[k]!, ofAtom[l]!];
    if ((a | b | c | d) < 0) return;
    const key = ((a * names.length + b) * names.length + c) * names.length + d;
    const known = this.known[variant] ?? new Map<number, number>();
    this.known[variant] = known;
    let type = known.get(key);
    if (type === undefined || type === MISSING) {
      const atoms = [i, j, k, l].slice(0, this.width);
      const types = atoms.map((atom) => names[ofAtom[atom]!]!);
      const found = type === MISSING ? "missing" : this.resolve(types, variant);
      if (found === "missing") this.gaps.add(this.term, types, atoms);
      type = found === "missing" ? MISSING : found ? this.types.push(found) - 1 : ABSENT;
      known.set(key, type);
    }
    if (type < 0) return;
    if (this.count === this.type.length) [this.atoms, this.type] = [doubled(this.atoms), doubled(this.type)];
    const at = this.width * this.count;
    this.type[this.count++] = type;
    this.atoms[at] = i;
    this.atoms[at + 1] = j;
    if (this.width > 2) this.atoms[at + 2] = k;
    if (this.width > 3) this.atoms[at + 3] = l;
  }

  terms(): Terms<Form> {
    return {
      atoms: this.atoms.slice(0, this.width * this.count),
      type: this.type.slice(0, this.count),
      types: this.types,
    };
  }
}

function doubled(array: Uint32Array): Uint32Array {
  const larger = new Uint32Array(2 * array.length);
  larger.set(array);
  return larger;
}

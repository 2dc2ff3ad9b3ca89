// What a forcefield lacks for a structure is gathered, so that one message can list it all.
import { elementSymbol } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";
import type { Forcefield } from "../forcefield.js";
import type { Graph } from "./graph.js";

/** A term that has no parameters. */
export interface MissingParameter {
  readonly term: string;
  readonly types: readonly string[];
  /** The atoms of each place where it is needed, counting from 0. */
  readonly atoms: readonly (readonly number[])[];
}

/** The forcefield has no parameters for some terms. */
export class MissingParametersError extends ForcefieldError {
  override name = "MissingParametersError";

  constructor(
    message: string,
    readonly missing: readonly MissingParameter[],
  ) {
    super(message);
  }
}

/** No template fits some atoms, which count from 0. `missing` has the terms that the other atoms lack. */
export class UntypedAtomsError extends ForcefieldError {
  override name = "UntypedAtomsError";

  constructor(
    message: string,
    readonly atoms: readonly number[],
    readonly missing: readonly MissingParameter[],
  ) {
    super(message);
  }
}

/** A box repeats each gap thousands of times. The error's fields hold them all. */
const MOST_ATOMS_SHOWN = 100;
const MOST_TERMS_SHOWN = 12;

function some(items: readonly string[], total: number): string {
  return items.join(", ") + (total > items.length ? ` and ${total - items.length} more` : "");
}

function describeAtom(graph: Graph, atom: number): string {
  const symbol = (it: number): string => elementSymbol(graph.structure.atomicNumbers[it]!);
  const charge = graph.value("formal_charge", atom);
  const neighbours = graph.neighbours(atom).map(symbol).sort();
  const charged = charge ? ` with charge ${charge > 0 ? "+" : ""}${charge}` : "";
  return `${symbol(atom)}${charged}, ${neighbours.length > 0 ? `bonded to ${neighbours.join(", ")}` : "with no bonds"}`;
}

function listUntyped(graph: Graph, atoms: readonly number[]): string[] {
  const alike = new Map<string, number[]>();
  for (const atom of atoms) {
    const text = describeAtom(graph, atom);
    if (!alike.get(text)?.push(atom)) alike.set(text, [atom]);
  }
  return [...alike].map(([text, group]) => {
    const numbers = group.slice(0, MOST_ATOMS_SHOWN).map((atom) => String(atom + 1));
    return `  ${group.length === 1 ? "atom" : "atoms"} ${some(numbers, group.length)}: ${text}`;
  });
}

function listMissing({ term, types, atoms }: MissingParameter): string {
  const places = atoms.slice(0, MOST_TERMS_SHOWN).map((it) => it.map((atom) => atom + 1).join("-"));
  return `  ${term} ${types.join(" ")}: ${atoms.length * atoms[0]!.length === 1 ? "atom" : "atoms"} ${some(places, atoms.length)}`;
}

function adviceOnAtoms({ structure }: Graph): string {
  if (structure.bonds.i.length === 0 && structure.atomicNumbers.length > 1) {
    return "The structure has no bonds. A molecule needs them, and an ion may need its formal charge.";
  }
  return structure.atomicNumbers.includes(1) || structure.bonds.i.length === 0
    ? "Check their bond orders, hydrogens and formal charges."
    : "The structure has no hydrogens. If they are left out, add them.";
}

export class Gaps {
  private readonly missing = new Map<string, MissingParameter & { atoms: (readonly number[])[] }>();

  constructor(
    private readonly forcefield: Forcefield,
    private readonly graph: Graph,
  ) {}

  add(term: string, types: readonly string[], atoms: readonly number[]): void {
    const key = `${term} ${types.join(" ")}`;
    if (!this.missing.get(key)?.atoms.push(atoms)) this.missing.set(key, { term, types, atoms: [atoms] });
  }

  /** Throws if an atom has no type, or a term no parameters. */
  report(types: readonly (string | undefined)[]): asserts types is string[] {
    const missing = [...this.missing.values()];
    if (missing.length === 0 && !types.includes(undefined)) return;
    const untyped = [...types.keys()].filter((atom) => types[atom] === undefined);
    const count = (items: readonly unknown[], noun: string): string =>
      `${items.length} ${noun}${items.length === 1 ? "" : "s"}`;
    const { name, file } = this.forcefield;
    const subject = `The forcefield ${name} (${file.filename})`;
    const terms = [`has no parameters for ${count(missing, "term")}:`, ...missing.map(listMissing)].join(
      "\n",
    );
    if (untyped.length === 0) {
      const { terms: known, form } = this.forcefield;
      const advice =
        known.bond || form === "dreiding" || this.graph.end.length === 0
          ? "Add them to a copy of the file, or use another forcefield."
          : "It has no bonded terms at all. Remove the structure's bonds, as by saving it as extended XYZ, or use another forcefield.";
      throw new MissingParametersError(`${subject} ${terms}\n${advice}`, missing);
    }
    const lines = [
      `${subject} has no type for ${count(untyped, "atom")}:`,
      ...listUntyped(this.graph, untyped),
      ...(missing.length > 0 ? [`It also ${terms}`] : []),
      `${adviceOnAtoms(this.graph)} If the structure is right, use another forcefield, or add templates to a copy of this one.`,
    ];
    throw new UntypedAtomsError(lines.join("\n"), untyped, missing);
  }
}

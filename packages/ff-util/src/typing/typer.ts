// Gives atoms their types: fragments first, then the last template that matches.
import { moleculeKinds } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";
import type { Forcefield } from "../forcefield.js";
import { errorAt, quote } from "../frc/document.js";
import type { Fragment, Template } from "../frc/patterns.js";
import type { Chemistry } from "./aromaticity.js";
import { fits, Matcher } from "./match.js";
import { type Pattern, parseSmarts } from "./smarts.js";

/** One atom of a pattern, and what it gives to an atom that it matches. */
interface Rule<Entry> {
  readonly entry: Entry;
  readonly matcher: Matcher;
}

export interface Typing {
  /** Undefined for an atom that nothing matches. */
  readonly types: (string | undefined)[];
  /** For each atom that a fragment gave its charge, that fragment and the atom's place in it. */
  readonly fixed: Map<number, { readonly fragment: Fragment; readonly place: number }>;
}

function readPattern({ name, file, line }: Template | Fragment, smarts: string): Pattern {
  try {
    return parseSmarts(smarts);
  } catch (error) {
    throw errorAt(
      file,
      line,
      `cannot read the SMARTS ${quote(smarts)} of ${quote(name)}: ${(error as Error).message}.`,
    );
  }
}

function applies({ entry, matcher }: Rule<Template | Fragment>, chemistry: Chemistry, atom: number): boolean {
  try {
    return matcher.matches(chemistry, atom);
  } catch (error) {
    if (!(error instanceof ForcefieldError)) throw error;
    throw errorAt(
      entry.file,
      entry.line,
      `the SMARTS of ${quote(entry.name)} at atom ${atom + 1}: ${error.message}.`,
    );
  }
}

/** An atom's element and number of bonds, as one number. */
function outline({ graph }: Chemistry, atom: number): number {
  return 256 * graph.degree(atom) + graph.structure.atomicNumbers[atom]!;
}

/** False if the outlines of an atom and its neighbours rule a match out. */
function couldMatch({ pattern, root }: Matcher, own: number, around: readonly number[]): boolean {
  const allows = (place: number, it: number): boolean =>
    fits(pattern.atoms[place]!, it % 256, it >> 8) !== false;
  return (
    allows(root, own) &&
    pattern.bonds.every(
      ({ from, to }) => (from !== root && to !== root) || around.some((it) => allows(from + to - root, it)),
    )
  );
}

/** Rules, with those that could match listed for each kind of neighbourhood. */
class Rules<Entry> {
  private readonly lists = new Map<string, readonly Rule<Entry>[]>();

  constructor(private readonly all: readonly Rule<Entry>[]) {}

  for(chemistry: Chemistry, atom: number): readonly Rule<Entry>[] {
    const own = outline(chemistry, atom);
    const around = chemistry.graph
      .neighbours(atom)
      .map((other) => outline(chemistry, other))
      .sort();
    const key = `${own} ${around}`;
    const list = this.lists.get(key) ?? this.all.filter(({ matcher }) => couldMatch(matcher, own, around));
    this.lists.set(key, list);
    return list;
  }
}

class Typer {
  private readonly templates: Rules<Template>;
  /** For each fragment, a rule for its first atom, which shows whether a molecule has it at all, and then all its rules. */
  private readonly fragments: readonly (readonly [Rules<Fragment>, Rules<Fragment>])[];

  constructor({ templates, fragments }: Forcefield) {
    this.templates = new Rules(
      templates.toReversed().flatMap((entry) =>
        entry.smarts.flatMap((smarts) => {
          const pattern = readPattern(entry, smarts);
          return pattern.mapped.map((root) => ({ entry, matcher: new Matcher(pattern, root) }));
        }),
      ),
    );
    this.fragments = fragments.map((entry) => {
      const pattern = readPattern(entry, entry.smarts);
      if (pattern.atoms.length !== entry.types.length) {
        const counts = `${pattern.atoms.length} atoms but ${entry.types.length} atom types`;
        throw errorAt(entry.file, entry.line, `the fragment ${quote(entry.name)} has ${counts}.`);
      }
      const rules = pattern.atoms.map((_, root) => ({ entry, matcher: new Matcher(pattern, root) }));
      return [new Rules(rules.slice(0, 1)), new Rules(rules)];
    });
  }

  type(chemistry: Chemistry, atoms: readonly number[], typing: Typing): void {
    const givenBy = new Map<number, Fragment>();
    const firstRule = <Entry extends Template | Fragment>(rules: Rules<Entry>, atom: number) =>
      rules.for(chemistry, atom).find((rule) => applies(rule, chemistry, atom));
    for (const [first, all] of this.fragments) {
      if (!atoms.some((atom) => firstRule(first, atom))) continue;
      // Equivalent atoms of a fragment may have different types or charges, so each match is taken whole.
      const covered = new Set<number>();
      for (const atom of atoms) {
        const rule = covered.has(atom) ? undefined : firstRule(all, atom);
        for (const [place, member] of rule?.matcher.found.entries() ?? []) {
          if (!covered.has(member)) give(typing, givenBy, member, rule!.entry, place);
          covered.add(member);
        }
      }
    }
    for (const atom of atoms) typing.types[atom] ??= firstRule(this.templates, atom)?.entry.name;
  }
}

function give(
  typing: Typing,
  givenBy: Map<number, Fragment>,
  atom: number,
  fragment: Fragment,
  place: number,
): void {
  const [type, charge] = [fragment.types[place]!, fragment.charges?.[place]];
  const [other, fixed] = [givenBy.get(atom), typing.fixed.get(atom)];
  const oldCharge = fixed?.fragment.charges?.[fixed.place];
  const sameType = typing.types[atom] === type;
  if (other && (!sameType || (charge ?? oldCharge) !== (oldCharge ?? charge))) {
    const what = sameType
      ? `charges, ${oldCharge} and ${charge}`
      : `types, ${typing.types[atom]} and ${type}`;
    const both = `the fragments ${quote(other.name)} (${other.file}, line ${other.line}) and ${quote(fragment.name)}`;
    throw errorAt(
      fragment.file,
      fragment.line,
      `${both} give atom ${atom + 1} two ${what}. Make one more specific.`,
    );
  }
  givenBy.set(atom, fragment);
  typing.types[atom] = type;
  if (charge !== undefined) typing.fixed.set(atom, { fragment, place });
}

const typers = new WeakMap<Forcefield, Typer>();

/** Types each distinct molecule once, and its copies alike. */
export async function typeAtoms(
  forcefield: Forcefield,
  chemistry: Chemistry,
  molecules: readonly number[][],
): Promise<Typing> {
  const typer = typers.get(forcefield) ?? new Typer(forcefield);
  typers.set(forcefield, typer);
  const { graph } = chemistry;
  const typing: Typing = {
    types: new Array<string | undefined>(graph.size).fill(undefined),
    fixed: new Map(),
  };
  // Two networks can have the same bonds and yet, by how they cross the cell, different rings.
  const kinds = graph.offsets
    ? molecules.map((atoms) => ({ atoms: [atoms] }))
    : moleculeKinds(graph.structure);
  await chemistry.perceive(kinds.flatMap(({ atoms }) => atoms[0]!));
  for (const { atoms: copies } of kinds) {
    const first = copies[0]!;
    typer.type(chemistry, first, typing);
    for (const [k, atom] of first.entries()) {
      const [type, fixed] = [typing.types[atom], typing.fixed.get(atom)];
      for (const copy of copies) {
        typing.types[copy[k]!] = type;
        if (fixed) typing.fixed.set(copy[k]!, fixed);
      }
    }
  }
  return typing;
}

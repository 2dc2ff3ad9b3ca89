import type { Structure } from "@seamm-ts/molsystem";
import { wholeCell } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";
import type { Forcefield } from "../forcefield.js";
import { type Assignment, typeStructure } from "../typing/assign.js";
import type { Gaps } from "../typing/gaps.js";
import { withAssignment } from "../typing/stored.js";
import { numberTypes } from "./collector.js";
import { dreidingRules, hydrogenBonds } from "./dreiding.js";
import { lookedUpRules } from "./looked-up.js";
import { type ImproperOrder, outOfPlaneTerms } from "./out-of-plane.js";
import { pairTerms } from "./pairs.js";
import { makeParticles } from "./particles.js";
import type { BondForm, EnergyExpression, Terms } from "./types.js";
import { angleTerms, bondTerms, torsionTerms } from "./valence.js";

/** There is a parameter for every pair of types, and four types must fit the digits of one number. */
const MOST_TYPES = 2000;

export interface ExpressionOptions {
  /** The default is SEAMM's `centre-first`. Most other programs use `centre-third`, which is stiffer. */
  readonly improperOrder?: ImproperOrder;
  /** Whether to find the types and charges anew, even if the structure holds them for this forcefield. */
  readonly retype?: boolean;
}

function joined(bonds: Terms<BondForm>, springs: Terms<BondForm>): Terms<BondForm> {
  if (springs.type.length === 0) return bonds;
  return {
    atoms: Uint32Array.from([...bonds.atoms, ...springs.atoms]),
    type: Uint32Array.from([...bonds.type, ...springs.type.map((type) => type + bonds.types.length)]),
    types: [...bonds.types, ...springs.types],
  };
}

/**
 * Every term of a structure's energy, with its parameters. One error lists all the atoms without a type, and all the
 * terms without parameters.
 */
export async function energyExpression(
  forcefield: Forcefield,
  structure: Structure,
  options: ExpressionOptions = {},
): Promise<EnergyExpression> {
  return (await build(forcefield, structure, options)).expression;
}

/** A structure with a forcefield applied to it. */
export interface Parameterized extends Pick<Assignment, "types" | "charges"> {
  /** As `assignForcefield` gives it. */
  readonly structure: Structure;
  readonly expression: EnergyExpression;
}

/** What `assignForcefield` and `energyExpression` give, from one typing. Stored types and charges are not used. */
export async function parameterize(
  forcefield: Forcefield,
  structure: Structure,
  { improperOrder }: Pick<ExpressionOptions, "improperOrder"> = {},
): Promise<Parameterized> {
  const built = await build(forcefield, structure, { improperOrder, retype: true });
  return { ...built, structure: withAssignment(forcefield, wholeCell(structure), built) };
}

async function build(
  forcefield: Forcefield,
  structure: Structure,
  options: ExpressionOptions,
): Promise<Omit<Parameterized, "structure">> {
  const { improperOrder = "centre-first", retype = false } = options;
  if (improperOrder !== "centre-first" && improperOrder !== "centre-third") {
    throw new ForcefieldError(
      `improperOrder is "${improperOrder}". Expected "centre-first" or "centre-third".`,
    );
  }
  if (forcefield.unknownKinds.length > 0) {
    const kinds = forcefield.unknownKinds.join(", ");
    throw new ForcefieldError(
      `The forcefield ${forcefield.name} has terms that are not supported: ${kinds}. To do without them, remove them from its #define.`,
    );
  }
  const typed = await typeStructure(forcefield, structure, retype);
  const { chemistry, types } = typed;
  const { graph } = chemistry;
  const gaps: Gaps = typed.gaps;
  const numbers = numberTypes(types);
  if (numbers.names.length > MOST_TYPES) {
    throw new ForcefieldError(`The structure has more than ${MOST_TYPES} atom types, which is the limit.`);
  }
  const dreiding = forcefield.form === "dreiding";
  if (dreiding) await chemistry.perceive(types.keys());
  const walk = {
    graph,
    numbers,
    gaps,
    rules: dreiding ? dreidingRules(forcefield, chemistry) : lookedUpRules(forcefield),
  };

  const particles = makeParticles(forcefield, typed);
  const nonbond = pairTerms(forcefield, particles, gaps);
  const { bonds, bondOffsets } = bondTerms(walk);
  const angles = angleTerms(walk);
  const torsions = torsionTerms(walk);
  const outOfPlanes = outOfPlaneTerms(forcefield, graph, numbers, gaps, improperOrder);
  gaps.report(types);

  const { examples: _, springs, warnings, ...columns } = particles;
  const hydrogen = dreiding && hydrogenBonds(chemistry, types, columns.particleType);
  const offsets = bondOffsets && new Int32Array(bondOffsets.length + 3 * springs.type.length);
  offsets?.set(bondOffsets!);
  const guessed =
    !forcefield.metadata.has("ff_form") && forcefield.form !== "oplsaa" && torsions.type.length > 0
      ? [
          `${forcefield.name} has no ff_form in its metadata. It is taken to be ${forcefield.form}, in which 1-4 pairs count in full.`,
        ]
      : [];
  const partial = structure.statedGroup
    ? [
        `The atoms are taken as the whole cell. The space group that their file states, ${structure.statedGroup}, is not applied.`,
      ]
    : [];
  const expression = {
    forcefield: forcefield.name,
    atomCount: graph.size,
    ...columns,
    ...(structure.cell && { cell: structure.cell }),
    bonds: joined(bonds, springs),
    ...(offsets && { bondOffsets: offsets }),
    angles,
    torsions,
    outOfPlanes,
    pairs: nonbond.pairs,
    scale14: forcefield.form === "oplsaa" ? 0.5 : 1,
    ...(hydrogen && { hydrogenBonds: hydrogen }),
    sources: [...typed.sources, ...nonbond.sources],
    warnings: [...typed.warnings, ...warnings, ...nonbond.warnings, ...guessed, ...partial],
  };
  return { expression, types, charges: typed.charges };
}

import type { Resolved } from "./collector.js";
import type { AngleForm, BondForm, TorsionForm } from "./types.js";

/** How a family of forcefields gets its bonds, angles and torsions. */
export interface Rules {
  /** Small numbers for what, besides the types, a bond and the torsions about it depend on. */
  bondVariant(bond: number): number;
  torsionVariant(bond: number): number;
  bond(types: readonly string[], variant: number): Resolved<BondForm>;
  angle(types: readonly string[]): Resolved<AngleForm>;
  torsion(types: readonly string[], variant: number): Resolved<TorsionForm>;
}

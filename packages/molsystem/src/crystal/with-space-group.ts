import { defaultCharge, defaultMultiplicity } from "../composition.js";
import type { Structure } from "../structure.js";
import { add, type Vector } from "../vectors.js";
import { type Code, formatCode, PeriodicBonds } from "./bond-codes.js";
import { operatorsOf } from "./group.js";
import { ZERO } from "./matrix.js";
import { formatOperator, type Operator, operatorKey, translationOf } from "./operator.js";
import { FULL, latticeOf, occupancyOf, orbitsOf, SAME_PARTIAL_ATOM } from "./orbit.js";
import { PointGrid } from "./point-grid.js";
import { checkCellFits, type SpaceGroupOptions, spaceGroup } from "./space-group.js";

/** The bonds, with their codes counting in another list of operators. */
function renumberCodes(structure: Structure, operators: readonly Operator[]): Structure["bonds"] {
  if (!structure.symmetry || !(structure.bonds.symop1 || structure.bonds.symop2)) return structure.bonds;
  const before = operatorsOf(structure.symmetry);
  const positions = new Map(operators.map((operator, k) => [operatorKey(operator), k]));
  const periodic = new PeriodicBonds(structure);
  const rewrite = ({ operator }: Code, cells: Vector): string => {
    const position = positions.get(operatorKey(before[operator]!));
    if (position === undefined) {
      throw new RangeError(
        `A bond uses the operator ${formatOperator(before[operator]!)}, which the new space group lacks; remove the bonds first`,
      );
    }
    const total = add(cells, translationOf(before[operator]!).map(Math.floor));
    return formatCode({ operator: position, cells: total });
  };
  const bonds = [...structure.bonds.i.keys()];
  return {
    ...structure.bonds,
    symop1: bonds.map((bond) => rewrite(periodic.codes(bond)[0], ZERO)),
    symop2: bonds.map((bond) => rewrite(periodic.codes(bond)[1], periodic.offset(bond))),
  };
}

function refuseRepeatedAtoms(structure: Structure): void {
  const grid = new PointGrid<number>(latticeOf(structure, "give a space group to"), SAME_PARTIAL_ATOM);
  let atom = 0;
  for (const { site, positions } of orbitsOf(structure)) {
    const occupancy = occupancyOf(structure, atom);
    const twin = grid.near(site).find((other) => occupancy + occupancyOf(structure, other) > FULL);
    if (twin !== undefined) {
      throw new RangeError(
        `The space group puts atom ${twin} on top of atom ${atom}. Give only the asymmetric unit, or use findSymmetry to reduce a whole cell`,
      );
    }
    for (const position of positions) grid.add(position, atom);
    atom++;
  }
}

/**
 * Takes the listed atoms as the asymmetric unit of a space group. A charge or multiplicity that was the default
 * becomes the default of the filled cell. It refuses a cell of another shape, and atoms that are each other's images.
 */
export function withSpaceGroup(
  structure: Structure,
  nameOrNumber: string | number,
  { onWarning }: Pick<SpaceGroupOptions, "onWarning"> = {},
): Structure {
  const cell = latticeOf(structure, "give a space group to").cell.parameters;
  const found = spaceGroup(nameOrNumber, { cell, onWarning });
  checkCellFits(found, cell, onWarning);
  const { symmetry: _, statedGroup: __, ...rest } = structure;
  const { group, operators } = found;
  const filled: Structure = {
    ...rest,
    bonds: renumberCodes(structure, operatorsOf(found)),
    ...(operators.length > 1 && { symmetry: { group, operators } }),
  };
  if (filled.symmetry) refuseRepeatedAtoms(filled);
  const charge = structure.charge === defaultCharge(structure) ? defaultCharge(filled) : structure.charge;
  const lowest = structure.multiplicity === defaultMultiplicity(structure);
  return {
    ...filled,
    charge,
    multiplicity: lowest ? defaultMultiplicity({ ...filled, charge }) : structure.multiplicity,
  };
}

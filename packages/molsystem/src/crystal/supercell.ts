import { requireFilledCell } from "../composition.js";
import { gatherAtoms } from "../select.js";
import type { Structure } from "../structure.js";
import { bondOffsets, withBondOffsets } from "./bond-codes.js";
import { latticeOf } from "./orbit.js";
import { MAX_ATOMS, wholeCell } from "./whole-cell.js";

/**
 * The whole cell repeated along a, b and c, in P1, with its bonds joined across the copies. The atoms come copy
 * after copy, c changing fastest. The charge is multiplied, and so are unpaired electrons beyond those that an odd
 * count forces. Properties are left behind, since they describe the smaller cell.
 */
export function supercell(structure: Structure, repeats: readonly [number, number, number]): Structure {
  const { cell } = latticeOf(structure, "make a supercell of");
  if (repeats.length !== 3 || !repeats.every((count) => Number.isSafeInteger(count) && count > 0)) {
    throw new RangeError(
      `repeats: expected three whole numbers of 1 or more, but got [${repeats.join(", ")}]`,
    );
  }
  requireFilledCell(structure, "make a supercell of");
  const { properties: _, statedGroup: __, ...whole } = wholeCell(structure);
  const [na, nb, nc] = repeats;
  const copies = na * nb * nc;
  const atoms = whole.atomicNumbers.length;
  if (Math.max(atoms, 1) * copies > MAX_ATOMS) {
    throw new RangeError(
      `repeats: ${copies} copies of ${atoms} atoms are more than the limit of ${MAX_ATOMS} atoms`,
    );
  }
  const columns = gatherAtoms(
    whole,
    new Uint32Array(atoms * copies).map((_, atom) => atom % atoms),
  );
  const { i, j, order } = whole.bonds;
  const count = i.length * copies;
  const bonds = { i: new Uint32Array(count), j: new Uint32Array(count), order: new Uint8Array(count) };
  const within = bondOffsets(whole);
  const offsets = new Int32Array(3 * count);
  for (let copy = 0; copy < copies; copy++) {
    const place = [Math.floor(copy / (nb * nc)), Math.floor(copy / nc) % nb, copy % nc];
    const shift = cell.toCartesian(place);
    for (let k = 0; k < 3 * atoms; k++) columns.coordinates[3 * atoms * copy + k]! += shift[k % 3]!;
    for (let source = 0; source < i.length; source++) {
      const bond = copy * i.length + source;
      let target = 0;
      for (let axis = 0; axis < 3; axis++) {
        const reached = place[axis]! + within[3 * source + axis]!;
        const offset = Math.floor(reached / repeats[axis]!);
        offsets[3 * bond + axis] = offset;
        target = (target - offset) * repeats[axis]! + reached;
      }
      bonds.i[bond] = copy * atoms + i[source]!;
      bonds.j[bond] = target * atoms + j[source]!;
      bonds.order[bond] = order[source]!;
    }
  }
  const unpaired = (whole.multiplicity - 1) * copies;
  const larger: Structure = {
    ...whole,
    ...columns,
    bonds,
    cell: [cell.a * na, cell.b * nb, cell.c * nc, cell.alpha, cell.beta, cell.gamma],
    charge: whole.charge * copies,
    // A doublet is only the default for an odd count: two cells of copper are no triplet.
    multiplicity: 1 + (whole.multiplicity === 2 ? unpaired % 2 : unpaired),
  };
  return withBondOffsets(larger, offsets);
}

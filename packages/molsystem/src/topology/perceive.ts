import { wholeCell, withBondOffsets } from "../crystal/index.js";
import type { Structure } from "../structure.js";
import { type ConnectOptions, connect } from "./connect.js";
import { assignOrders } from "./orders.js";

export interface PerceiveOptions extends ConnectOptions {
  /** Whether to work out bond orders, formal charges and radicals. True by default; otherwise all bonds are single. */
  readonly orders?: boolean;
  /** Told of atoms that overlap, and of molecules whose bond orders or charges cannot be worked out. */
  readonly onWarning?: (message: string) => void;
}

/**
 * The structure with its bonds replaced by those that its coordinates show, across the cell too. Molecules that have
 * all their hydrogens get Kekulé bond orders, and formal charges that add up to the structure's charge. The charge and
 * multiplicity are never changed, and a crystal comes back in P1.
 */
export function perceiveBonds(structure: Structure, options: PerceiveOptions = {}): Structure {
  const none = { i: new Uint32Array(), j: new Uint32Array(), order: new Uint8Array() };
  const whole = wholeCell({ ...structure, bonds: none });
  const { i, j, vectors, offsets } = connect(whole, options);
  const single = { ...whole, bonds: { i, j, order: new Uint8Array(i.length).fill(1) } };
  const bonded = options.orders === false ? single : assignOrders(single, vectors, options.onWarning);
  return bonded.cell ? withBondOffsets(bonded, offsets) : bonded;
}

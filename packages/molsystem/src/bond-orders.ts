// The values of `Bonds.order` that are kinds of bond, and not counts.

export const AROMATIC = 5;
export const DELOCALIZED = 6;

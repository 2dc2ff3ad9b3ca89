// What building a geometry and finding bonds need to know about the elements.

const NOBLE_GASES = [2, 10, 18, 36, 54, 86, 118];
const NONMETALS = new Set([1, 5, 6, 7, 8, 9, 14, 15, 16, 17, 32, 33, 34, 35, 51, 52, 53, 85, ...NOBLE_GASES]);

// Approximate single-bond radii in pm, a period to a line. They only start an optimisation.
const RADII = `35 46
  133 102 85 75 71 63 64 67
  155 139 126 116 111 103 99 96
  196 171 148 136 134 122 119 116 111 110 112 118 124 121 121 116 114 117
  210 185 163 154 147 138 128 125 125 120 128 136 142 140 140 136 133 131
  232 196 180 163 176 174 173 172 168 169 168 167 166 165 164 170 162 152 146 137 131 129 122 123 124 133 144 144 151 145 147 142
  223 201 186 175 169 170 171 172`
  .split(/\s+/)
  .map((radius) => Number(radius) / 100);

/** The single-bond radius in Å. */
export function bondRadius(z: number): number {
  return RADII[z - 1] ?? 1.65;
}

/** The period, from 1 for hydrogen. */
export function period(z: number): number {
  return NOBLE_GASES.findIndex((last) => z <= last) + 1;
}

/** The s and p electrons of a main-group element, or undefined in the d and f blocks. Zinc's group counts 2. */
export function valenceElectrons(z: number): number | undefined {
  const row = period(z);
  const fromStart = z - (NOBLE_GASES[row - 2] ?? 0);
  if (fromStart <= 2) return fromStart;
  const toEnd = NOBLE_GASES[row - 1]! - z;
  return toEnd <= 6 ? 8 - toEnd : undefined;
}

export function isMetal(z: number): boolean {
  return !NONMETALS.has(z);
}

export function isNobleGas(z: number): boolean {
  return NOBLE_GASES.includes(z);
}

// Symbols and masses in order of atomic number. The masses are those that SEAMM databases hold: IUPAC's
// abridged weights, the middle of the interval where there is one, or else a long-lived isotope.
const TABLE = `
H:1.008 He:4.0026 Li:6.9675 Be:9.0122 B:10.8135 C:12.0105 N:14.007 O:15.9995 F:18.998 Ne:20.18 Na:22.99
Mg:24.3055 Al:26.982 Si:28.085 P:30.974 S:32.0675 Cl:35.4515 Ar:39.8775 K:39.098 Ca:40.078 Sc:44.956
Ti:47.867 V:50.942 Cr:51.996 Mn:54.938 Fe:55.845 Co:58.933 Ni:58.693 Cu:63.546 Zn:65.38 Ga:69.723 Ge:72.63
As:74.922 Se:78.971 Br:79.904 Kr:83.798 Rb:85.468 Sr:87.62 Y:88.906 Zr:91.224 Nb:92.906 Mo:95.95 Tc:96.906
Ru:101.07 Rh:102.91 Pd:106.42 Ag:107.87 Cd:112.41 In:114.82 Sn:118.71 Sb:121.76 Te:127.6 I:126.9 Xe:131.29
Cs:132.91 Ba:137.33 La:138.91 Ce:140.12 Pr:140.91 Nd:144.24 Pm:144.91 Sm:150.36 Eu:151.96 Gd:157.25
Tb:158.93 Dy:162.5 Ho:164.93 Er:167.26 Tm:168.93 Yb:173.05 Lu:174.97 Hf:178.49 Ta:180.95 W:183.84 Re:186.21
Os:190.23 Ir:192.22 Pt:195.08 Au:196.97 Hg:200.59 Tl:204.385 Pb:207.2 Bi:208.98 Po:208.98 At:209.99
Rn:222.02 Fr:223.02 Ra:226.03 Ac:227.03 Th:232.04 Pa:231.04 U:238.03 Np:237.05 Pu:244.06 Am:243.06 Cm:247.07
Bk:247.07 Cf:251.08 Es:252.08 Fm:257.1 Md:258.1 No:259.1 Lr:262.11 Rf:267.12 Db:270.13 Sg:269.13 Bh:270.13
Hs:269.13 Mt:278.16 Ds:281.17 Rg:281.17 Cn:285.18 Nh:286.18 Fl:289.19 Mc:289.2 Lv:293.2 Ts:293.21 Og:294.21`
  .trim()
  .split(/\s/)
  .map((entry) => entry.split(":") as [symbol: string, mass: string]);

const SYMBOLS: readonly string[] = TABLE.map(([symbol]) => symbol);
const MASSES: readonly number[] = TABLE.map(([, mass]) => Number(mass));
const NUMBERS: ReadonlyMap<string, number> = new Map(
  SYMBOLS.flatMap((symbol, k) => [symbol, symbol.toLowerCase()].map((key) => [key, k + 1] as const)),
);

/** The highest atomic number. */
export const LAST_ELEMENT: number = SYMBOLS.length;

function entry<T>(column: readonly T[], z: number): T {
  const value = column[z - 1];
  if (value === undefined) {
    throw new RangeError(`${z} is not an atomic number: expected a whole number from 1 to ${LAST_ELEMENT}`);
  }
  return value;
}

/** The symbol of an element: 17 gives `Cl`. */
export function elementSymbol(z: number): string {
  return entry(SYMBOLS, z);
}

/** The average mass of an element, in g/mol. */
export function atomicMass(z: number): number {
  return entry(MASSES, z);
}

/** The atomic number of a symbol in any letter case, if it is one. */
export function findElement(symbol: string): number | undefined {
  return NUMBERS.get(symbol) ?? NUMBERS.get(symbol.trim().toLowerCase());
}

/** The atomic number of a symbol in any letter case: `Cl`, `CL` and `cl` give 17. */
export function atomicNumber(symbol: string): number {
  const z = findElement(symbol);
  if (z === undefined) throw new RangeError(`"${symbol}" is not an element symbol, such as C or Cl`);
  return z;
}

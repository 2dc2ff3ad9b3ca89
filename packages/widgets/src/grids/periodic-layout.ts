const NAMES = `H Hydrogen,He Helium,Li Lithium,Be Beryllium,B Boron,C Carbon,N Nitrogen,O Oxygen,F Fluorine,Ne Neon,
Na Sodium,Mg Magnesium,Al Aluminium,Si Silicon,P Phosphorus,S Sulfur,Cl Chlorine,Ar Argon,K Potassium,Ca Calcium,
Sc Scandium,Ti Titanium,V Vanadium,Cr Chromium,Mn Manganese,Fe Iron,Co Cobalt,Ni Nickel,Cu Copper,Zn Zinc,Ga Gallium,
Ge Germanium,As Arsenic,Se Selenium,Br Bromine,Kr Krypton,Rb Rubidium,Sr Strontium,Y Yttrium,Zr Zirconium,Nb Niobium,
Mo Molybdenum,Tc Technetium,Ru Ruthenium,Rh Rhodium,Pd Palladium,Ag Silver,Cd Cadmium,In Indium,Sn Tin,Sb Antimony,
Te Tellurium,I Iodine,Xe Xenon,Cs Caesium,Ba Barium,La Lanthanum,Ce Cerium,Pr Praseodymium,Nd Neodymium,Pm Promethium,
Sm Samarium,Eu Europium,Gd Gadolinium,Tb Terbium,Dy Dysprosium,Ho Holmium,Er Erbium,Tm Thulium,Yb Ytterbium,Lu Lutetium,
Hf Hafnium,Ta Tantalum,W Tungsten,Re Rhenium,Os Osmium,Ir Iridium,Pt Platinum,Au Gold,Hg Mercury,Tl Thallium,Pb Lead,
Bi Bismuth,Po Polonium,At Astatine,Rn Radon,Fr Francium,Ra Radium,Ac Actinium,Th Thorium,Pa Protactinium,U Uranium,
Np Neptunium,Pu Plutonium,Am Americium,Cm Curium,Bk Berkelium,Cf Californium,Es Einsteinium,Fm Fermium,Md Mendelevium,
No Nobelium,Lr Lawrencium,Rf Rutherfordium,Db Dubnium,Sg Seaborgium,Bh Bohrium,Hs Hassium,Mt Meitnerium,Ds Darmstadtium,
Rg Roentgenium,Cn Copernicium,Nh Nihonium,Fl Flerovium,Mc Moscovium,Lv Livermorium,Ts Tennessine,Og Oganesson`;

/** An element and where it is drawn. Rows 9 and 10 are the detached ones. */
export interface Tile {
  readonly number: number;
  readonly symbol: string;
  readonly name: string;
  readonly row: number;
  readonly column: number;
  readonly block: "s" | "p" | "d" | "f";
}

const PERIOD_ENDS = [0, 2, 10, 18, 36, 54, 86, 118];

function place(number: number): Pick<Tile, "row" | "column" | "block"> {
  if (number === 2) return { row: 1, column: 18, block: "s" };
  const row = PERIOD_ENDS.findIndex((end) => number <= end);
  const position = number - PERIOD_ENDS[row - 1]!;
  if (position <= 2) return { row, column: position, block: "s" };
  const column = 18 - (PERIOD_ENDS[row]! - number);
  if (column < 3) return { row: row + 3, column: position, block: "f" };
  return { row, column, block: column > 12 ? "p" : "d" };
}

/** All the elements, row by row as they are drawn. */
export const TILES: readonly Tile[] = NAMES.split(",")
  .map((entry, index): Tile => {
    const [symbol = "", name = ""] = entry.trim().split(" ");
    return { number: index + 1, symbol, name, ...place(index + 1) };
  })
  .sort((a, b) => a.row - b.row || a.column - b.column);

/** Where a key leads among the `usable` tiles: `from` itself at an edge, and nowhere if the key does not move. */
export function neighbour(from: Tile, key: string, usable: readonly Tile[]): Tile | undefined {
  const row = usable.filter((tile) => tile.row === from.row);
  const column = usable.filter((tile) => tile.column === from.column);
  switch (key) {
    case "ArrowRight":
      return usable[usable.indexOf(from) + 1] ?? from;
    case "ArrowLeft":
      return usable[usable.indexOf(from) - 1] ?? from;
    case "ArrowDown":
      return column[column.indexOf(from) + 1] ?? from;
    case "ArrowUp":
      return column[column.indexOf(from) - 1] ?? from;
    case "Home":
      return row[0];
    case "End":
      return row.at(-1);
    default:
      return undefined;
  }
}

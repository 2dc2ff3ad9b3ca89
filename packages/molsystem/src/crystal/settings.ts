// The tabulated settings of the 230 space groups.
import { hallOperators } from "./hall.js";
import { formatOperator, type Operator } from "./operator.js";
import { TABLE } from "./table.js";

/** A space group on one choice of axes and origin. */
export interface SpaceGroup {
  /** From 1 to 230. */
  readonly number: number;
  /** The full symbol as SEAMM spells it: `P 1 2_1/c 1`, `F 4_1/d -3 2/m :1`. Empty if the setting has no name. */
  readonly group: string;
  /** The symbol for CIF files: `P 1 21/c 1`, `F d -3 m :1`, `R 3 :H`. Empty if the setting has no name. */
  readonly symbol: string;
  /** The symbol for PDB files, which cannot tell the origin: `P 1 21/c 1`, `F d -3 m`, `H 3`. */
  readonly short: string;
  /** Empty if the setting has no name. */
  readonly hall: string;
  /** The identity first, centring included. */
  readonly operators: readonly string[];
}

/** Other cells and origins that structure databases and PDB files use: number, symbol and Hall symbol. */
const UNCONVENTIONAL = [
  ...[..."ABCFI"].flatMap((lattice) => [`1|${lattice} 1|${lattice} 1`, `2|${lattice} -1|-${lattice} 1`]),
  ...`3|B 1 2 1|B 2y;3|C 1 1 2|C 2;4|B 1 2_1 1|B 2yb;4|C 1 1 2_1|C 2c;5|F 1 2 1|F 2y;5|I 1 2_1 1|I 2yb
5|C 1 2_1 1|C 2yb;6|B 1 m 1|B -2y;8|F 1 m 1|F -2y;10|B 1 2/m 1|-B 2y;11|B 1 2_1/m 1|-B 2yb;12|F 1 2/m 1|-F 2y
14|B 1 2_1/c 1|-B 2ybc;14|B 1 2_1/a 1|-B 2yab;18|P 2_1 2_1 2 (a)|P 2ab 2a;20|C 2 2 2_1 (a)|C 2ac 2
21|C 2 2 2 (a)|C 2ab 2b;22|F 2 2 2 (a)|F 2 2c;23|I 2 2 2 (a)|I 2ab 2bc;89|C 4 2 2|C 4 2;90|C 4 2 2_1|C 4a 2
94|P 4_2 2_1 2 (a)|P 4bc 2a;97|F 4 2 2|F 4 2;115|C -4 2 m|C -4 2;117|C -4 2 b|C -4 2ya
123|C 4/m 2/m 2/m|-C 4 2;139|F 4/m 2/m 2/m|-F 4 2;197|I 2 3 (a)|I 2ab 2bc 3`.split(/[;\n]/),
];

/** One row of the table. Its operators are worked out on first use. */
export class Setting {
  readonly number: number;
  /** Such as `P 2_1/n 2_1/m 2_1/a`. */
  readonly full: string;
  /** The code of the International Tables for axes and origin, such as `b2`, `1cab` or `H`. */
  readonly choice: string;
  readonly hall: string;
  #operators: readonly Operator[] | undefined;
  #spaceGroup: SpaceGroup | undefined;

  constructor(number: number, full: string, choice: string, hall: string) {
    this.number = number;
    this.full = full;
    this.choice = choice;
    this.hall = hall.replace("=", '"');
  }

  get operators(): readonly Operator[] {
    this.#operators ??= hallOperators(this.hall)!;
    return this.#operators;
  }

  /** `1` or `2` for the origin, `H` or `R` for the axes, or else empty. */
  get variant(): string {
    return /^[12HR]?/.exec(this.choice)![0];
  }

  /** The letters that the double glide plane `e` may go by. The first is the one used before 1992. */
  get glideLetters(): string[] {
    const axes = this.choice.replace(/[^abc]/g, "") || "abc";
    const usual = "abc"[axes.indexOf(this.number < 47 ? "b" : "a")]!;
    return [usual, "abc".replace(usual, "").replace(this.full[0]!.toLowerCase(), "")];
  }

  /** The symbol without the axes that its planes imply; a monoclinic one stays full. It may have an `e`. */
  get brief(): string {
    const [lattice, ...parts] = this.full.split(" ");
    const keepsAxis = (k: number): boolean =>
      this.number < 16 || (k === 0 && this.number >= 75 && this.number < 195);
    return [lattice, ...parts.map((part, k) => (keepsAxis(k) ? part : part.replace(/.*\//, "")))].join(" ");
  }

  get spaceGroup(): SpaceGroup {
    const { number, full, choice, hall, variant } = this;
    const plain = this.brief.replaceAll("_", "").replace("e", this.glideLetters[0]!);
    this.#spaceGroup ??= Object.freeze({
      number,
      group: /^(?:2|H|-?b\d?|)$/.test(choice) ? full : `${full} :${choice}`,
      symbol: variant ? `${plain} :${variant}` : plain,
      short: variant === "H" ? plain.replace("R", "H") : plain,
      hall,
      operators: Object.freeze(this.operators.map(formatOperator)),
    });
    return this.#spaceGroup;
  }
}

let settings: readonly Setting[] | undefined;

/** The 530 settings of the International Tables in their order, and then the unconventional ones. */
export function allSettings(): readonly Setting[] {
  settings ??= [
    ...TABLE.split("\n").flatMap((line, k) =>
      line.split(";").map((entry) => new Setting(k + 1, ...(entry.split("|") as [string, string, string]))),
    ),
    ...UNCONVENTIONAL.map((entry) => {
      const [number, full, hall] = entry.split("|") as [string, string, string];
      return new Setting(Number(number), full, "", hall);
    }),
  ];
  return settings;
}

/** The settings of one group, the standard one first. */
export function settingsOf(number: number): Setting[] {
  return allSettings().filter((setting) => setting.number === number);
}

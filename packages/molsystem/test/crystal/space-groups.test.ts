import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lacks } from "../../../../scripts/testing.js";
import { fingerprint } from "../../src/crystal/fingerprint.js";
import { hallOperators } from "../../src/crystal/hall.js";
import { identify } from "../../src/crystal/identify.js";
import { invert, multiply, rounded, transform, UNIT } from "../../src/crystal/matrix.js";
import { loadMoyo } from "../../src/crystal/moyo.js";
import { compose, formatOperator, operatorKey, parseOperator, STEPS } from "../../src/crystal/operator.js";
import { allSettings } from "../../src/crystal/settings.js";
import { type CellParameters, spaceGroup, spaceGroupNumber } from "../../src/index.js";
import { subtract } from "../../src/vectors.js";
import { crystal, cubic } from "./support.js";

const tidy = (operator: string): string => formatOperator(parseOperator(operator));

function lookUp(name: string | number, cell?: CellParameters): [symbol: string, warnings: string[]] {
  const warnings: string[] = [];
  return [spaceGroup(name, { cell, onWarning: (message) => warnings.push(message) }).symbol, warnings];
}

describe("the table", () => {
  it("has moyo's 530 settings in moyo's order", async () => {
    const moyo = await loadMoyo();
    const ours = allSettings()
      .slice(0, 530)
      .map(({ number, full, choice }) => [number, full, choice]);
    expect(ours).toEqual(
      ours
        .map((_, k) => moyo.hall_symbol_entry(k + 1))
        .map((entry) => [entry.number, entry.hm_full, entry.setting]),
    );
  });

  it.skipIf(lacks("gemmi"))("has the number, order and operators that gemmi gives each symbol", () => {
    // gemmi 0.5 lacks some of the unconventional cells.
    const groups = allSettings()
      .slice(0, 540)
      .map((setting) => setting.spaceGroup);
    const entries = execFileSync("gemmi", ["sg", ...groups.map(({ symbol }) => symbol)], {
      encoding: "utf8",
      maxBuffer: 1e8,
    })
      .split(/^Number: /m)
      .slice(1);
    expect(entries).toHaveLength(groups.length);
    entries.forEach((entry, k) => {
      const { number, symbol, operators } = groups[k]!;
      const [, centrings, rotations] = /(\d+) x (\d+) symmetry operations/.exec(entry)!;
      expect([Number.parseInt(entry, 10), Number(centrings) * Number(rotations)], symbol).toEqual([
        number,
        operators.length,
      ]);
      expect(
        entry
          .match(/^ {4}\S+$/gm)!
          .map(tidy)
          .filter((operator) => !operators.includes(operator)),
        symbol,
      ).toEqual([]);
    });
  });

  it("has groups that are closed, and start with the identity", () => {
    for (const { spaceGroup: group } of allSettings()) {
      const operators = group.operators.map(parseOperator);
      const keys = new Set(operators.map(operatorKey));
      expect([group.operators[0], keys.size]).toEqual(["x,y,z", operators.length]);
      fc.assert(
        fc.property(fc.constantFrom(...operators), fc.constantFrom(...operators), (first, second) =>
          keys.has(operatorKey(compose(first, second))),
        ),
        { numRuns: 20 },
      );
    }
  });

  it("finds every setting by each of its own names", () => {
    for (const { spaceGroup: group } of allSettings()) {
      for (const name of [
        group.group,
        group.symbol,
        group.symbol.replaceAll(" ", ""),
        `Hall: ${group.hall}`,
      ]) {
        expect(spaceGroup(name).operators.toSorted(), name).toEqual(group.operators.toSorted());
      }
      expect(spaceGroup(group.short).number).toBe(group.number);
    }
  });
});

describe("spellings", () => {
  it.each([
    ["P 1 21/c 1", ["P 1 2_1/c 1", "p121/c1", "-P 2ybc", "-p_2ybc", "14:b1", "P 21/c :b"]],
    ["P n m a", ["Pnma", "PNMA", "P 21/n 21/m 21/a", "P_n_m_a", "Pnma (62)", "Pnma (No. 62)"]],
    ["F d -3 m :1", ["Fd-3m:1", "F d 3 m S", "Fd-3mS", "F 41/d -3 2/m (origin choice 1)", "227:1"]],
    ["F d -3 m :2", ["F d -3 m Z", "F d 3 m :2", "-F 4vw 2vw 3"]],
    ["F m -3 m", ["Fm3m", "F m 3 m", "Fm3\u0305m", "Fm−3m", "F 4/m -3 2/m", "225", 225]],
    ["P 63/m m c", ["P6₃/mmc", "P6(3)/mmc", "P 6_3/m 2/m 2/c", "P6~3~/mmc"]],
    ["P 42/m n m", ["P 42/m 21/n 2/m"]],
    ["P 4/m b m", ["P 4/m 21/b 2/m"]],
    ["I b c a", ["I 21/b 21/c 21/a"]],
    ["R 3 :H", ["H 3", "R3:H", "R 3 H", "R 3 (hexagonal axes)"]],
    ["R 3 2 :H", ["H 3 2", "H32"]],
    ["R -3 m :R", ["R-3mR", "R -3 m :R", "R -3 2/m {rhombohedral axes}", "-P 3* 2"]],
    ["C m c a", ["Cmce", "Cmca", "C 2/m 2/c 21/e"]],
    ["A b a 2", ["Aea2"]],
    ["P -1", ["P-1", "P 1-", "-P 1"]],
    ["C -1", ["C-1"]],
    ["P 42", ["P42", "P 4_2"]],
  ])("%s", (symbol, names) => {
    for (const name of names) expect(lookUp(name), String(name)).toEqual([symbol, []]);
  });

  it("spells groups as SEAMM and as PDB files do", () => {
    const names = ["P21/c", "P21/n", "Fd-3m:1", "Fd-3m:2", "R3:H", "R3:R", "Ia-3d"].map((name) =>
      spaceGroup(name),
    );
    expect(names.map(({ group }) => group)).toEqual([
      "P 1 2_1/c 1",
      "P 1 2_1/n 1",
      "F 4_1/d -3 2/m :1",
      "F 4_1/d -3 2/m",
      "R 3",
      "R 3 :R",
      "I 4_1/a -3 2/d",
    ]);
    expect(names.map(({ short }) => short)).toEqual([
      "P 1 21/c 1",
      "P 1 21/n 1",
      "F d -3 m",
      "F d -3 m",
      "H 3",
      "R 3",
      "I a -3 d",
    ]);
  });

  it("lets the cell decide the axes", () => {
    expect(lookUp("R -3", [6, 6, 6, 52, 52, 52])).toEqual(["R -3 :R", []]);
    expect(lookUp("R -3", [6, 6, 17, 90, 90, 120])).toEqual(["R -3 :H", []]);
    expect(lookUp("P 21/a", [5, 6, 7, 90, 90, 100])).toEqual(["P 1 1 21/a", []]);
    expect(lookUp("P 21/a", [5, 6, 7, 90, 100, 90])).toEqual(["P 1 21/a 1", []]);
  });

  it.each([
    [
      "F d 3 m",
      "F d -3 m :2",
      'assumed origin choice 2. For another, name it in full, such as "F d -3 m :1"',
    ],
    [227, "F d -3 m :2", "assumed origin choice 2"],
    ["R-3c", "R -3 c :H", "assumed hexagonal axes"],
    ["P21/c", "P 1 21/c 1", "assumed the axes of P 1 21/c 1"],
    [62, "P n m a", "assumed the axes of P n m a"],
    ["P 4 2", "P 4 2 2", "read as the Hall symbol"],
  ])("says what it assumed for %s", (name, symbol, warning) => {
    expect(lookUp(name)).toEqual([symbol, [expect.stringContaining(warning)]]);
  });

  it.each(["", "P 7", "Q 1", "P 21/q", "P 2 2 2 2", "Pnma:2", 0, 231, 1.5, "-P 3 4x", "P".repeat(1e5)])(
    "refuses a name (%#)",
    (name) => {
      expect(() => spaceGroup(name)).toThrow("is not a known space group");
    },
  );

  it("reads a Hall symbol with a change of basis", () => {
    expect(spaceGroup("-P 2ybc (x-z,y,z)").number).toBe(14);
    expect(spaceGroup("P 4w 2c (x,y,z+1/8)")).toMatchObject({ number: 91, group: "" });
  });
});

describe("operators", () => {
  it.each([
    ["1/2+X, 1/2-Y, -Z", "x+1/2,-y+1/2,-z"],
    ["+y-x,-x,z+0.3333", "-x+y,-x,z+1/3"],
    ["x-1/2, y+1, .25 - z", "x+1/2,y,-z+1/4"],
    ["x+0.67,y+0.1,2*x-z", "x+2/3,y+1/10,2*x-z"],
  ])("reads %s", (text, expected) => expect(tidy(text)).toBe(expected));

  it.each(["x,y", "x,y,q", "x,x,z", "x,y,z+", "x,y,z+1/0", "xy,y,z", "x,y,", "x/2,y,z"])(
    "refuses %s",
    (text) => {
      expect(() => parseOperator(text)).toThrow("not a symmetry operator");
    },
  );

  it("tells all 230 groups apart, and no two settings of one group", () => {
    const prints = new Set(
      allSettings().map(({ number, operators }) => `${number} ${fingerprint(operators)}`),
    );
    expect(prints.size).toBe(230);
    expect(new Set([...prints].map((entry) => entry.split(" ")[1])).size).toBe(230);
  });

  it("identifies a group on any axes and origin", () => {
    const shear = fc
      .tuple(fc.constantFrom(1, 2, 3, 5, 6, 7), fc.constantFrom(-1, 1, 2))
      .map(([k, value]) => UNIT.with(k, value));
    const origin = fc.array(fc.nat(999), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(
        fc.constantFrom(...allSettings()),
        fc.array(shear, { maxLength: 4 }),
        origin,
        (setting, shears, thousandths) => {
          const basis = shears.reduce(multiply, UNIT);
          const steps = thousandths.map((value) => (value * STEPS) / 1000);
          const [forth, back] = [
            { rotation: basis, shift: steps },
            {
              rotation: rounded(invert(basis)),
              shift: subtract([0, 0, 0], transform(rounded(invert(basis)), steps)),
            },
          ];
          const moved = setting.operators.map((operator) => compose(forth, compose(operator, back)));
          expect(identify(moved).number).toBe(setting.number);
        },
      ),
      { numRuns: 200 },
    );
    expect(identify(hallOperators("P 31 (x,y,1/2z)")!).number).toBe(144);
  });

  it("gives the number of a structure", () => {
    const cell = crystal(cubic(9), [["C", 0.1, 0.2, 0.3]]);
    const symmetry = { group: "P 1", operators: ["x,y,z", "1/2-x,1/2-y,-z"] };
    const structures = [
      cell,
      { ...cell, cell: undefined },
      { ...cell, statedGroup: "P 43 21 2" },
      { ...cell, statedGroup: "?" },
      { ...cell, symmetry },
    ];
    expect(structures.map(spaceGroupNumber)).toEqual([1, undefined, 96, undefined, 2]);
  });
});

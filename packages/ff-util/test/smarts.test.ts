// Our matcher and ring perception against RDKit's, on graphs in which every hydrogen is an atom.
import { readFileSync } from "node:fs";
import { createStructure, type Structure, supercell, withBondOffsets } from "@seamm-ts/molsystem";
import { findSubstructures, structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { Forcefield, parseFrc } from "../src/index.js";
import { Chemistry } from "../src/typing/aromaticity.js";
import { Graph } from "../src/typing/graph.js";
import { Matcher } from "../src/typing/match.js";
import { parseSmarts } from "../src/typing/smarts.js";

const SMILES =
  `CC(=O)OCCOC(=O)C c1ccccc1O c1ccncc1 c1cc[nH]c1 c1ccoc1 c1ccsc1 Cn1cc[n+](C)c1 O=C1OCCO1 O=c1cc[nH]cc1
  c1ccc2ccccc2c1 c1ccc2cccc2cc1 C1=CC=CC=CC=C1 O=C1C=CC(=O)C=C1 Cn1cnc2c1c(=O)n(C)c(=O)n2C C1CC1C1CCC1 C1CC2CCC1C2
  c1ccc2c(c1)CCC2 c1ccc2c(c1)c1ccccc12 [O-][N+](=O)c1ccccc1C#N CS(=O)(=O)N CP(=O)(O)[O-] C[Si](C)(C)OC C[Se]C c1cc[se]c1
  [NH4+].[Cl-] [2H]O[H] C=CC=C FC(F)(Br)CI C=C1C=CC=C1 [cH-]1cccc1 O=c1cccccc1 c1ccc(cc1)-c1ccccn1 [O-][n+]1ccccc1
  NC(=O)C[NH3+] O=C1C=CC(=C2C=CC=C2)C=C1 C1=CCC=C1 O=c1oc2ccccc2cc1 B(O)(O)C [Zn+2] C1CCCCCCCCCCC1`.split(
    /\s+/,
  );

const PATTERNS =
  `* a A [H] [H:1][O] [2H] [#1][#6] [C,H] [!P&!H] [CH3] [CX4H2] [CD3] [#6;a] [c,n;r5] [r6] [r] [R] [R0] [r0]
  [!r] [r{3-4}] [r12] [x2] [x3] [x] [x0] [z1] [z{1-2}] [z] [Z1] [D{3-}] [D{-1}] [d2] [v4] [nv3] [Sv6] [+] [-] [+0] [++] [+2] [-1]
  [N+](=O)[O-] C=O c=O c:c c-c cc *~*~* *@* *!@* *-,=* *=;!@* *#* *=&@* C1CC1 c1ccccc1 *1****1 *%11~*~*~*%11 C=1C=CC=C1 [Si] [Se] [se]
  [$(C=O)] [C;!$(C=O);$(*O)] [O;$(O[$(C=O)])] Cl Br I [Cl,Br] [Zn] [!#1;!#6] [!!C] C/C=C/C [C@H] [nH] [N;H2,H3] [OH0] [#7X3]([H])[H] B`.split(
    /\s+/,
  );

async function ours(structure: Structure) {
  const chemistry = new Chemistry(new Graph(structure));
  const atoms = [...structure.atomicNumbers.keys()];
  await chemistry.perceive(atoms);
  return (smarts: string, root = 0) => {
    const matcher = new Matcher(parseSmarts(smarts), root);
    return atoms.filter((atom) => matcher.matches(chemistry, atom));
  };
}

let built: Promise<Structure[]>;
const molecules = () => {
  built ??= Promise.all(SMILES.map((smiles) => structureFromSmiles(smiles)));
  return built;
};

async function compare(patterns: string[], every = 1) {
  for (const [k, molecule] of (await molecules()).entries()) {
    const match = await ours(molecule);
    for (const smarts of patterns.filter((_, n) => (n + k) % every === 0)) {
      const found = await findSubstructures(molecule, smarts, { unique: false });
      for (const root of parseSmarts(smarts).atoms.keys()) {
        const expected = [...new Set(found.map((atoms) => atoms[root]))].sort((a, b) => a - b);
        expect.soft(match(smarts, root), `${smarts} in ${SMILES[k]}`).toEqual(expected);
      }
    }
  }
}

describe("SMARTS", () => {
  it("match the atoms that RDKit matches", () => compare(PATTERNS), 120_000);

  it.skipIf(!hasReference)(
    "of the published templates match the atoms that RDKit matches",
    async () => {
      const patterns = ["oplsaa", "pcff2018", "dreiding"].flatMap((name) =>
        new Forcefield(parseFrc(readFileSync(reference(`forcefields/${name}.frc`)))).templates.flatMap(
          ({ smarts }) => smarts,
        ),
      );
      await compare([...new Set(patterns)], 6);
    },
    120_000,
  );

  it("find the same in a molecule stored with aromatic bonds", async () => {
    for (const [k, molecule] of (await molecules()).entries()) {
      const chemistry = new Chemistry(new Graph(molecule));
      await chemistry.perceive(molecule.atomicNumbers.keys());
      const [kekule, aromatic] = [
        await ours(molecule),
        await ours({ ...molecule, bonds: { ...molecule.bonds, order: chemistry.orders } }),
      ];
      for (const smarts of ["a", "*:*", "*=*", "[v3]", "[v4]"])
        expect(aromatic(smarts), SMILES[k]).toEqual(kekule(smarts));
    }
  });

  it("follow a chain across the cell, and do not take it for a ring", async () => {
    const chain = withBondOffsets(
      createStructure({
        symbols: ["S", "S", "S"],
        coordinates: [0, 0, 0, 2, 0, 0, 4, 0, 0],
        cell: [6, 9, 9, 90, 90, 90],
        bonds: [
          [0, 1, 1],
          [1, 2, 1],
          [2, 0, 1],
        ],
      }),
      [0, 0, 0, 0, 0, 0, 1, 0, 0],
    );
    const match = await ours(chain);
    expect([match("SSSSSSS"), match("S1SS1"), match("[R]")]).toEqual([[0, 1, 2], [], []]);
  });

  it("find graphene's six-membered aromatic rings in a cell of any size", async () => {
    const graphene = withBondOffsets(
      createStructure({
        symbols: ["C", "C"],
        coordinates: [0, 0, 0, 1.23, 0.71, 0],
        cell: [2.46, 2.46, 9, 90, 90, 60],
        bonds: [
          [0, 1, 2],
          [0, 1, 1],
          [0, 1, 1],
        ],
      }),
      [0, 0, 0, -1, 0, 0, 0, -1, 0],
    );
    for (const sheet of [graphene, supercell(graphene, [3, 2, 1])]) {
      const match = await ours(sheet);
      for (const smarts of ["[cr6x3v4]", "c1ccccc1"])
        expect(match(smarts)).toHaveLength(sheet.atomicNumbers.length);
      expect(match("*1***1")).toEqual([]);
    }
  });

  it.each([
    ["[C", /expected "]" at character 3/],
    ["C1CC", /ring is still open/],
    ["C(C", /branch is still open/],
    ["CC)", /closes nothing/],
    ["C.C", /one piece/],
    ["[R2]", /counts of rings are not supported/],
    ["[r30]", /over 24 atoms/],
    ["", /expected an atom/],
    [`${"[$(".repeat(30)}C${")]".repeat(30)}`, /nested more than 20/],
  ])("refuse %s", (smarts, message) => expect(() => parseSmarts(smarts)).toThrow(message));

  it("are read or refused, whatever the text", async () => {
    const match = await ours((await molecules())[1]);
    const pieces = fc.constantFrom(..."[]()$!&,;:=#@~-+*{}%.012CcNOHDrRxzaA");
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 14 }), (text) => {
        try {
          expect(match(text)).toBeInstanceOf(Array);
        } catch (error) {
          expect(error).toBeInstanceOf(SyntaxError);
        }
      }),
      { numRuns: 5000 },
    );
  });
});

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../../scripts/testing.js";
import {
  canonicalSmiles,
  structureFromSmiles,
  toInchiKey,
  toolkitVersions,
  toSmiles,
} from "../../src/chemistry/index.js";
import { elementSymbol } from "../../src/elements.js";
import { findMolecules } from "../../src/topology/molecules.js";
import { angle, anglesAt, distance, torsion, volume } from "./measure.js";

const build = structureFromSmiles;

describe("atoms and bonds", () => {
  it("keeps the written order, then adds hydrogens", async () => {
    const phenol = await build(" Oc1ccccc1\r\n");
    expect([...phenol.atomicNumbers]).toEqual([8, 6, 6, 6, 6, 6, 6, 1, 1, 1, 1, 1, 1]);
    expect([...phenol.bonds.order].sort().join("")).toBe("1111111111222");
    expect(phenol.attributes).toBeUndefined();
  });

  it("has only the attributes that some atom needs", async () => {
    expect((await build("[18OH-]")).attributes).toEqual({ formal_charge: [-1, 0], isotope: [18, null] });
    expect((await build("[OH]")).attributes).toEqual({ radical_electrons: [1, 0] });
  });

  it.each([
    ["[CH3]", 0, 2],
    ["C[C]C", 0, 3],
    ["[O][O]", 0, 3],
    ["[H+]", 1, 1],
    ["[O-]S(=O)(=O)[O-]", -2, 1],
    ["Cl[Cu]Cl", 0, 2],
  ])("gives %s charge %i and multiplicity %i", async (smiles, charge, multiplicity) => {
    expect(await build(smiles)).toMatchObject({ charge, multiplicity });
  });

  it("warns when the spin is a guess", async () => {
    const warnings: string[] = [];
    for (const smiles of ["[Fe+2]", "[CH3]", "[Na+]"])
      await build(smiles, { onWarning: (w) => warnings.push(w) });
    expect(warnings).toEqual([expect.stringContaining("does not settle the spin of Fe")]);
  });

  it("names the toolkits' releases", async () => {
    expect(Object.values(await toolkitVersions()).join(" ")).toMatch(/^20\d\d\.\d+\.\d+ \d+\.\d+\.\d+$/);
  });
});

describe("geometry", () => {
  it.each([0, 1, 2, 3, 4])("finds the textbook conformers with seed %i", async (seed) => {
    const chair = await build("CC1CCCCC1", { seed });
    for (let k = 0; k < 6; k++) {
      const at = (step: number): number => 1 + ((k + step) % 6);
      expect(Math.abs(torsion(chair, at(0), at(1), at(2), at(3)) - 55)).toBeLessThan(4);
    }
    expect(torsion(chair, 0, 1, 2, 3)).toBeGreaterThan(170);
    expect(torsion(await build("CN1CCOCC1", { seed }), 0, 1, 2, 3)).toBeGreaterThan(165);
    expect(torsion(await build("CC(=O)NC", { seed }), 0, 1, 3, 4)).toBeGreaterThan(170);
    expect(torsion(await build("CC(=O)OC", { seed }), 0, 1, 3, 4)).toBeGreaterThan(170);
    expect(torsion(await build("CC", { seed }), 2, 0, 1, 5) % 120).toBeCloseTo(60, 0);
    expect(torsion(await build("C=C=C", { seed }), 3, 0, 2, 5)).toBeCloseTo(90, 0);
    const octane = await build("CCCCCCCC", { seed });
    for (let k = 0; k < 5; k++) expect(torsion(octane, k, k + 1, k + 2, k + 3)).toBeGreaterThan(175);
  });

  it.each(["O=C=O", "CC#N", "[N-]=[N+]=[N-]", "C[Hg]C", "I[I-]I"])("makes %s straight", async (smiles) => {
    expect(angle(await build(smiles), 0, 1, 2)).toBeGreaterThan(179.9);
  });

  it.each(["c1ccccc1", "c1ccc[cH+]cc1", "[cH-]1cccc1", "[c]1ccccc1", "c1ccc2cccc2cc1", "c1cc[se]c1"])(
    "makes %s flat",
    async (smiles) => {
      const ring = await build(smiles);
      for (const atom of ring.atomicNumbers.keys()) expect(volume(ring, 0, 1, 3, atom)).toBeCloseTo(0, 1);
    },
  );

  it("follows electron-pair repulsion where MMFF94s has no parameters", async () => {
    expect(anglesAt(await build("S(F)(F)(F)(F)(F)F"), 0)).toEqual([...Array(12).fill(90), 180, 180, 180]);
    expect(anglesAt(await build("P(F)(F)(F)(F)F"), 0)).toEqual([...Array(6).fill(90), 120, 120, 120, 180]);
    expect(anglesAt(await build("[Xe](F)(F)(F)F"), 0)).toEqual([90, 90, 90, 90, 180, 180]);
    expect(anglesAt(await build("[Pt-2](Cl)(Cl)(Cl)Cl"), 0)).toEqual([90, 90, 90, 90, 180, 180]);
    expect(anglesAt(await build("[B-](F)(F)(F)F"), 0)).toEqual(Array(6).fill(109));
    expect(anglesAt(await build("[CH3]"), 0)).toEqual([120, 120, 120]);
    expect(Math.max(...anglesAt(await build("[CH3-]"), 0))).toBeLessThan(112);
    expect(Math.abs(distance(await build("[H][H]"), 0, 1) - 0.74)).toBeLessThan(0.05);
  });

  it("builds a cube for cubane, and a pyramid for ammonia", async () => {
    expect(anglesAt(await build("C12C3C4C1C5C2C3C45"), 0)).toEqual([90, 90, 90, 125, 125, 125]);
    expect(Math.max(...anglesAt(await build("N"), 0))).toBeLessThan(110);
  });

  it.each(["[Na+].[Cl-]", "[Ca+2].[Cl-].[Cl-]", "CCO.O.O", "Cn1cc[n+](C)c1.F[B-](F)(F)F"])(
    "puts the parts of %s in contact",
    async (smiles) => {
      const mixture = await build(smiles);
      const molecules = findMolecules(mixture);
      expect(molecules).toHaveLength(smiles.split(".").length);
      for (const molecule of molecules) {
        const rest = molecules.filter((other) => other !== molecule).flat();
        const gap = Math.min(...molecule.flatMap((i) => rest.map((j) => distance(mixture, i, j))));
        expect(gap).toBeGreaterThan(2.3);
        expect(gap).toBeLessThan(3.5);
      }
    },
  );

  it("depends on the seed alone", async () => {
    const first = await build("OCC(O)CN", { seed: 7 });
    const [other, again] = await Promise.all([
      build("OCC(O)CN", { seed: 8 }),
      build("OCC(O)CN", { seed: 7 }),
    ]);
    expect(again).toEqual(first);
    expect(other.coordinates).not.toEqual(first.coordinates);
  });

  it("stops a long build when aborted", async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(new Error("enough")), 20);
    await expect(build("C".repeat(300), { signal: controller.signal })).rejects.toThrow("enough");
  });
});

describe("stereochemistry", () => {
  it("reads @ as anticlockwise, and slashes as sides", async () => {
    expect(volume(await build("F[C@](Cl)(Br)I"), 0, 2, 3, 4)).toBeLessThan(0);
    expect(volume(await build("F[C@@](Cl)(Br)I"), 0, 2, 3, 4)).toBeGreaterThan(0);
    expect(torsion(await build("F/C=C/F"), 0, 1, 2, 3)).toBeCloseTo(180, 0);
    expect(torsion(await build("F/C=C\\F"), 0, 1, 2, 3)).toBeCloseTo(0, 0);
  });

  it("builds the written hand of an amine, which RDKit ignores", async () => {
    for (const seed of [0, 1, 2, 3]) {
      expect(volume(await build("C[N@](O)F", { seed }), 0, 1, 2, 3)).toBeLessThan(0);
      expect(volume(await build("C[N@@](O)F", { seed }), 0, 1, 2, 3)).toBeGreaterThan(0);
    }
  });

  it.each([
    "C[S@](=O)CC",
    "C[P@](CC)c1ccccc1",
    "[2H][C@H](C)O",
    "[H]/N=C/C",
    "C1CCC/C=C/CC1",
    "C[C@H]1[C@@H]2C[C@]12C",
    "CN1[C@@H]2CC[C@H]1C[C@H](O)C2",
    "C[C@H]1CC[C@]2(CC1)CC[C@@H](C)CC2",
    "CN1CC[C@]23c4c5ccc(O)c4O[C@H]2[C@@H](O)C=C[C@H]3[C@H]1C5",
    "C[C@]12CC[C@H]3[C@H]([C@@H]1CC[C@@H]2O)CCC4=CC(=O)CC[C@]34C",
  ])("returns %s from its coordinates", async (smiles) => {
    expect(await toSmiles(await build(smiles))).toBe(await canonicalSmiles(smiles));
  });

  it("returns any chain of centres and double bonds from its coordinates", async () => {
    const links = ["[C@H](O)", "[C@@H](F)", "[C@](C)(N)", "C/C=C/C", "C/C=C\\C", "C(=O)N", "c1ccc(cc1)"];
    const chains = fc.array(fc.constantFrom(...links), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(chains, fc.maxSafeInteger(), async (chain, seed) => {
        const smiles = `ClC${chain.join("")}CBr`;
        expect(await toSmiles(await build(smiles, { seed }))).toBe(await canonicalSmiles(smiles));
      }),
      { numRuns: 25 },
    );
  });

  it.each([
    ["CC=[C@]=CC", "allene"],
    ["F[Pt@SP1](F)(Cl)Cl", "square-planar"],
    ["F[S@OH1](F)(F)(F)(Cl)Cl", "octahedral"],
    ["C/C=C=C=C/C", "cumulene"],
    ["C1CC/C=C/CC1", "trans double bond in a ring of 7"],
  ])("refuses %s, or warns if it can", async (smiles, what) => {
    await expect(build(smiles)).rejects.toThrow(what);
    const warnings: string[] = [];
    await build(smiles, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings[0]).toContain(what);
  });

  it("refuses a bridgehead that points inwards", async () => {
    await expect(build("CC1(C)[C@H]2CC[C@@]1(C)C(=O)C2")).rejects.toThrow("rings allow the stereochemistry");
  });
});

describe("bad input", () => {
  it.each([
    ["C1CC", '"C1CC": unclosed ring'],
    ["C(C)(C)(C)(C)C", "valence for atom # 0 C, 5"],
    ["c1cccc1", "kekulize"],
    ["C((", "position 3"],
    [" ", "empty"],
    ["*C", "any atom"],
    ["CCO ethanol", "follows a space"],
    ["C–C", '"–" at position 2'],
    ["\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END", "not SMILES"],
    ['{"rdkitjson":{}}', "not SMILES"],
    ["C".repeat(400), "1202 atoms with hydrogens, and the limit is 1000"],
    ["C".repeat(1e6), "characters"],
  ])("explains case %#", async (smiles, reason) => {
    await expect(build(smiles)).rejects.toThrow(reason);
  });

  it("refuses a seed that is not an integer", async () => {
    await expect(build("O", { seed: 0.5 })).rejects.toThrow("seed must be an integer");
  });

  it("gives finite coordinates or an error that quotes the text, for any text", async () => {
    const tokens = [..."CCCNOSPcn()12=#/\\.", "[C@H]", "[N+]", "[O-]", "[Fe]", "[H]", "[C]", "->"];
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(...tokens), maxLength: 7 }), async (smiles) => {
        await build(smiles).then(
          ({ coordinates }) => expect(coordinates.every(Number.isFinite)).toBe(true),
          (error: Error) => expect(error.message).toContain(`SMILES "${smiles}"`),
        );
      }),
      { numRuns: 500 },
    );
  });
});

interface Entry {
  smiles: string;
  formula: string;
  charge: number;
  spin_multiplicity: number | null;
  inchikey: string;
  atoms: number;
  molecules: number;
}

describe.skipIf(!hasReference)("reference SMILES", () => {
  it("agree with RDKit and Open Babel", async () => {
    const { entries } = JSON.parse(readFileSync(reference("molsystem/smiles.json"), "utf8")) as {
      entries: Entry[];
    };
    expect(entries.length).toBeGreaterThan(0);
    for (const entry of entries) {
      const structure = await build(entry.smiles);
      const symbols = [...entry.formula.matchAll(/([A-Z][a-z]?)(\d*)/g)].flatMap(([, symbol, count]) =>
        Array<string>(Number(count || 1)).fill(symbol!),
      );
      expect(Array.from(structure.atomicNumbers, elementSymbol).sort()).toEqual(symbols.sort());
      expect(entry).toMatchObject({
        charge: structure.charge,
        spin_multiplicity: entry.spin_multiplicity && structure.multiplicity,
        inchikey: await toInchiKey(structure),
        atoms: structure.atomicNumbers.length,
        molecules: findMolecules(structure).length,
      });
    }
  });
});

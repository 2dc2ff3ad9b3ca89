import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference } from "../../../../scripts/testing.js";
import { Cell } from "../../src/cell.js";
import { canonicalSmiles, toInchi, toSmiles } from "../../src/chemistry/index.js";
import { createStructure } from "../../src/create.js";
import { bondLengths, withSpaceGroup } from "../../src/crystal/index.js";
import { formatStructures, parseStructures } from "../../src/formats/index.js";
import type { CellParameters, Structure } from "../../src/structure.js";
import { bondedNeighbors, perceiveBonds, removeAtoms, selectAtoms } from "../../src/topology/index.js";
import { Matching } from "../../src/topology/matching.js";
import { bare, build, crystal, diamond, moved, order, pairs, real, row, triple, wrapped } from "./helpers.js";

const degrees = (structure: Structure): number[] => bondedNeighbors(structure).map(({ length }) => length);

function withWarnings(structure: Structure): [Structure, string[]] {
  const warnings: string[] = [];
  return [perceiveBonds(structure, { onWarning: (text) => warnings.push(text) }), warnings];
}

describe("bond orders and charges", () => {
  it.each(
    `CC(=O)Nc1ccc(O)cc1 c1ccc2cccc2cc1 Cn1cnc2c1c(=O)n(C)c(=O)n2C C#CC=C=C O=C1C=CC(=O)C=C1 [O-]c1ccc([O-])cc1 C1C2CC1C2
    C[N+](=O)[O-] CN=[N+]=[N-] [O-][n+]1ccccc1 [C-]#[O+] C[N+]#[C-] [O-][O+]=O c1ccccc1[N+]#N NC(N)=[NH2+] c1cc[nH+]cc1
    CS(C)=O O=S(=O)=O [O-]S(=O)(=O)[O-] OP(=O)(O)O FS(F)(F)F F[P-](F)(F)(F)(F)F I[I-]I F[Xe]F FB(F)F [NH3+][BH3-]
    [NH3+]CC(=O)[O-] CC(=O)[O-].[Na+] C[n+]1ccn(C)c1.F[B-](F)(F)F [cH-]1cccc1 C[C+](C)C [CH3-] [CH2] [CH2]c1ccccc1
    [CH2]N [CH2+]N O=[N][O] [CH3].[OH] [Mg+2].[O-]C([O-])=O Cl[Ti](Cl)(Cl)Cl [H][H] [H+] [Ar].[Ar]`.split(
      /\s+/,
    ),
  )("finds %s from its coordinates", async (smiles) => {
    const [found, warnings] = withWarnings(bare(await build(smiles)));
    expect([await toSmiles(found), warnings]).toEqual([await canonicalSmiles(smiles), []]);
  });

  it("gives a transition metal the charge that is left", async () => {
    const salt = row([await build("[Fe+3]"), ...Array(3).fill(await build("[Cl-]"))]);
    expect(perceiveBonds(bare(salt)).attributes?.formal_charge).toEqual([3, -1, -1, -1]);
  });

  it("leaves single the bonds of a molecule without its hydrogens", async () => {
    const phenol = await build("CCc1ccccc1O");
    const hydrogens = [...phenol.atomicNumbers.keys()].filter((atom) => phenol.atomicNumbers[atom] === 1);
    const [found, warnings] = withWarnings(bare(row([removeAtoms(phenol, hydrogens), await build("O=C=O")])));
    expect([...found.bonds.order].join("")).toBe("11111111122");
    expect(warnings).toEqual([expect.stringMatching(/C8O are left single.*hydrogens are missing/)]);
  });

  it("says what charge the bonds suggest, and does not change it", async () => {
    const [found, warnings] = withWarnings({ ...bare(await build("[O-]S(=O)(=O)[O-]")), charge: 0 });
    expect([found.charge, found.attributes, warnings]).toEqual([
      0,
      undefined,
      [expect.stringContaining("suggest charge -2")],
    ]);
  });

  it("matches as many vertices as exhaustive search does", () => {
    const most = (edges: number[][]): number =>
      edges.length === 0
        ? 0
        : Math.max(
            most(edges.slice(1)),
            1 + most(edges.filter((edge) => !edge.some((end) => edges[0]!.includes(end)))),
          );
    const edge = fc.uniqueArray(fc.nat(11), { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(fc.array(edge, { maxLength: 20, size: "max" }), (edges) => {
        const around = Array.from({ length: 12 }, (_, v) =>
          edges.filter((e) => e.includes(v)).map(([a, b]) => a! + b! - v),
        );
        const matching = new Matching(around);
        expect(matching.grow(around.keys(), () => true)).toBe(most(edges));
        expect(
          matching.mate.every(
            (mate, v) => mate < 0 || (matching.mate[mate] === v && around[v]!.includes(mate)),
          ),
        ).toBe(true);
      }),
      { numRuns: 1000 },
    );
  });
});

describe("connectivity", () => {
  it("does not depend on place, wrapping or numbering", async () => {
    const cell: CellParameters = [45, 44, 46, 65, 100, 75];
    const molecules = row([await build("c1ccccc1C(=O)[O-]"), await build("C[NH3+]"), await build("O")], 10);
    fc.assert(
      fc.property(
        triple(3),
        triple(500),
        order(molecules),
        fc.boolean(),
        (angles, shift, positions, periodic) => {
          const placed = moved(molecules, angles, shift);
          const found = perceiveBonds(
            bare(selectAtoms(periodic ? wrapped(placed, cell) : placed, positions)),
          );
          expect(pairs(found, (atom) => positions[atom]!)).toEqual(pairs(molecules));
          expect(Math.max(...bondLengths(found))).toBeLessThan(1.6);
          expect(found.bonds.order.filter((n) => n === 2)).toHaveLength(4);
          expect([...found.attributes!.formal_charge!].filter(Boolean).sort()).toEqual([-1, 1]);
        },
      ),
      { numRuns: 40 },
    );
  });

  it("finds diamond's four bonds in any choice of cell", () => {
    const [a, b, c] = new Cell(diamond.cell!).vectors;
    fc.assert(
      fc.property(
        fc.integer({ min: -4, max: 4 }),
        fc.integer({ min: -4, max: 4 }),
        triple(20),
        (m, n, shift) => {
          const [u, v] = [b.map((x, k) => x + m * a[k]!), c.map((x, k) => x + n * b[k]!)];
          const angle = (p: readonly number[], q: readonly number[]): number =>
            (Math.acos(p.reduce((sum, x, k) => sum + x * q[k]!, 0) / Math.hypot(...p) / Math.hypot(...q)) *
              180) /
            Math.PI;
          const cell: CellParameters = [
            a[0],
            Math.hypot(...u),
            Math.hypot(...v),
            angle(u, v),
            angle(a, v),
            angle(a, u),
          ];
          const lengths = bondLengths(perceiveBonds({ ...moved(diamond, [], shift), cell }));
          expect(Array.from(lengths, (length) => length.toFixed(4))).toEqual(
            Array(4).fill((2.522 * Math.sqrt(3 / 8)).toFixed(4)),
          );
        },
      ),
    );
  });

  it("bonds an atom to its own images, and alternates a chain's bonds", () => {
    expect(degrees(perceiveBonds(crystal("Cu", [2.556, 2.556, 2.556, 60, 60, 60], [0, 0, 0])))).toEqual([12]);
    const coordinates = [0, 0, 0, 1.18, 0.68, 0, 0, -1.09, 0, 1.18, 1.77, 0];
    const chain = perceiveBonds(
      createStructure({ symbols: [..."CCHH"], coordinates, cell: [2.46, 9, 9, 90, 90, 90] }),
    );
    const doubles = [...bondLengths(chain)].filter((_, bond) => chain.bonds.order[bond] === 2);
    expect([degrees(chain), doubles.map((length) => length.toFixed(2))]).toEqual([[3, 3, 1, 1], ["1.36"]]);
  });

  it("treats metals as asked, and draws no bond across an oxide's shared edge", () => {
    const salt = withSpaceGroup(
      crystal("Na Cl", [5.64, 5.64, 5.64, 90, 90, 90], [0, 0, 0, 0.5, 0.5, 0.5]),
      "F m -3 m",
    );
    expect(perceiveBonds(salt).attributes?.formal_charge).toEqual([1, 1, 1, 1, -1, -1, -1, -1]);
    expect(degrees(perceiveBonds(salt, { metals: "all" }))).toEqual(Array(8).fill(6));
    const rutile = withSpaceGroup(
      crystal("Ti O", [4.594, 4.594, 2.959, 90, 90, 90], [0, 0, 0, 0.305, 0.305, 0]),
      "P 42/m n m",
    );
    expect(degrees(perceiveBonds(rutile))).toEqual([6, 6, 3, 3, 3, 3]);
    expect(perceiveBonds(rutile, { metals: "none" }).bonds.i).toHaveLength(0);
  });

  it("gives a shared hydrogen its nearer bond, and keeps alternate locations apart", () => {
    fc.assert(
      fc.property(
        real(0.1).filter((offset) => Math.abs(offset) > 1e-4),
        (offset) => {
          const bridge = createStructure({
            symbols: [..."OHO"],
            coordinates: [-1.2, 0, 0, offset, 0, 0, 1.2, 0, 0],
          });
          expect(pairs(perceiveBonds(bridge))).toEqual([offset < 0 ? "0-1" : "1-2"]);
        },
      ),
    );
    const attributes = { "_atom_site.label_alt_id": [null, "A", "B"] };
    const split = createStructure({
      symbols: [..."COO"],
      coordinates: [0, 0, 0, 1.3, 0.6, 0, 1.3, -0.6, 0],
      attributes,
    });
    expect(pairs(perceiveBonds(split))).toEqual(["0-1", "0-2"]);
  });

  it("reports overlaps, and refuses what it cannot search", () => {
    const heap = (count: number): Structure =>
      createStructure({ symbols: Array(count).fill("C"), coordinates: new Float64Array(3 * count) });
    expect(withWarnings(heap(2))[1][0]).toContain("1 pair of atoms overlaps");
    expect(() => perceiveBonds(heap(100_000))).toThrow("more than 200 atoms");
    expect(() => perceiveBonds({ ...heap(1), cell: [0.01, 0.01, 0.01, 90, 90, 90] })).toThrow("far thinner");
    expect(() => perceiveBonds(heap(1), { tolerance: -1 })).toThrow("tolerance");
    const distant = createStructure({
      symbols: [..."HHH"],
      coordinates: [0, 0, 0, 0.74, 0, 0, 1e7, 1e7, 1e7],
    });
    expect(pairs(perceiveBonds(distant))).toEqual(["0-1"]);
  });

  it.skipIf(lacks("obabel"))("agrees with Open Babel", async () => {
    for (const smiles of ["CC(=O)Oc1ccccc1C(=O)O", "N#Cc1ccsc1Br", "CS(=O)(=O)NCC=C", "C12C3C4C1C5C2C3C45"]) {
      const xyz = bare(await build(smiles));
      const input = formatStructures([xyz], { format: "xyz" });
      const sdf = execFileSync("obabel", ["-ixyz", "-osdf"], { input, stdio: "pipe" });
      const [theirs, ours] = [parseStructures(sdf, { format: "sdf" })[0]!, perceiveBonds(xyz)];
      expect([pairs(ours), await toSmiles(ours)]).toEqual([pairs(theirs), await toSmiles(theirs)]);
    }
  });
});

describe.skipIf(!hasReference)("reference ligands", () => {
  it("get the bonds and InChI that their SDF states", async () => {
    const ligands = parseStructures(readFileSync(reference("molsystem/structures/cdk2.sdf")), {
      format: "sdf",
    });
    expect(ligands.length).toBeGreaterThan(0);
    for (const ligand of ligands) {
      const found = perceiveBonds(bare(ligand));
      expect([pairs(found), await toInchi(found)]).toEqual([pairs(ligand), await toInchi(ligand)]);
    }
  });
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  bondLengths,
  createStructure,
  density,
  findMolecules,
  rmsd,
  type Structure,
} from "@seamm-ts/molsystem";
import { Flowchart, FlowchartError, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { loadFlowchart, run } from "@seamm-ts/seamm-core/node";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../scripts/testing.js";
import { fromSmiles, loop } from "../src/index.js";
import { forcefield, packmol } from "../src/node/index.js";
import { failureOf, readCoordinates } from "../src/node/packmol/files.js";
import { boundingSphere, closestContact } from "../src/node/packmol/geometry.js";
import { custom, read, runNodes } from "./support.js";

type Inputs = NonNullable<Parameters<typeof packmol>[0]>;
const [WATER, ARGON] = [{ definition: "O" }, { definition: "[Ar]" }];
const SOLUTE = { component: "solute", source: "configuration" } as const;
const cube = (more: Inputs = {}) =>
  packmol({
    molecules: [WATER],
    periodic: true,
    shape: "cubic",
    amount: "molecules",
    moleculeCount: 20,
    ...more,
  });
const given = (structure: Structure, systemName = "", configurationName = "") =>
  custom((context) => context.place(structure, { handling: "system", systemName, configurationName }))();
const packed = async (...nodes) => {
  const job = await runNodes(nodes);
  return { job, ...job.configuration.structure, structure: job.configuration.structure };
};

/** By trying every pair. */
function leastDistance(xyz: Float64Array, owner: ArrayLike<number>, sides?: readonly number[]): number {
  let least = Infinity;
  for (let i = 0; i < owner.length; i++) {
    for (let j = 0; j < i; j++) {
      if (owner[i] === owner[j]) continue;
      const apart = [0, 1, 2].map((k) => Math.abs(xyz[3 * i + k] - xyz[3 * j + k]));
      const nearest = sides ? apart.map((d, k) => Math.min(d % sides[k], sides[k] - (d % sides[k]))) : apart;
      least = Math.min(least, Math.hypot(...nearest));
    }
  }
  return least;
}

function clearance(structure: Structure): number {
  const owner: number[] = [];
  for (const [k, atoms] of findMolecules(structure).entries()) for (const atom of atoms) owner[atom] = k;
  return leastDistance(structure.coordinates, owner, structure.cell);
}

describe("the geometry of a packing", () => {
  it("finds the closest contact that trying every pair finds", () => {
    const side = fc.integer({ min: 3, max: 25 });
    const x = fc.integer({ min: -1000, max: 2000 }).map((n) => n / 100);
    const points = fc.array(fc.tuple(x, x, x), { minLength: 2, maxLength: 150, size: "max" });
    fc.assert(
      fc.property(points, fc.tuple(side, side, side), fc.boolean(), (atoms, sides, periodic) => {
        const [xyz, owner] = [Float64Array.from(atoms.flat()), Int32Array.from(atoms.keys())];
        const found = closestContact(xyz, owner, { kind: periodic ? "cell" : "box", sides }, 2);
        const least = leastDistance(xyz, owner, periodic ? sides : undefined);
        expect(found?.distance ?? 2).toBeCloseTo(Math.min(2, least), 9);
      }),
    );
  });

  it("finds the circumcircle of an equilateral triangle", () => {
    const { radius } = boundingSphere(Float64Array.of(0, 0, 0, 6, 0, 0, 3, 27 ** 0.5, 0));
    expect(radius).toBeCloseTo(6 / 3 ** 0.5, 2);
  });

  it("refuses output that is cut short, and explains a crash", () => {
    expect(readCoordinates("2\n\nX 1 2 3\nX 1 2", 2)).toBeUndefined();
    const end = { stdout: "", stderr: "", exitCode: null, files: {}, binaryFiles: {}, threads: 1, log: "" };
    expect(failureOf({ ...end, signal: "SIGKILL" })).toBe("Packmol ended early, by SIGKILL");
  });
});

describe.skipIf(lacks("packmol"))("Packmol", () => {
  it("fills a cube with methanol, typed, and with the molecule's own geometry", async () => {
    const one = (await packed(fromSmiles({ smiles: "CO" }))).structure;
    const step = cube({ molecules: [{ source: "configuration" }], moleculeCount: 60, density: "780 kg/m^3" });
    const { job, structure, cell, attributes } = await packed(
      forcefield({ file: "starter" }),
      given(one),
      step,
    );
    expect(cell[0]).toBeCloseTo(15.9959, 4);
    expect(density(structure)).toBeCloseTo(0.78, 9);
    expect(findMolecules(structure)).toHaveLength(60);
    expect(clearance(structure)).toBeGreaterThanOrEqual(2);
    const lengths = bondLengths(one);
    for (const [k, length] of bondLengths(structure).entries()) expect(length).toBeCloseTo(lengths[k % 5], 5);
    expect(attributes.charges_starter[6 * 59 + 1]).toBe(-0.683);
    expect(job.configuration.name).toBe("CO");
    expect(read(job, "job.out")).toMatch(/360 atoms into a periodic cell of 15.9959 .* 0.7800 g\/mL/);
    expect(read(job, "references.bib")).toContain("10.1002/jcc.21224");
    expect(job.warnings).toEqual([]);
  });

  it.each<[string, Inputs, number, number[]]>([
    ["argon by atoms", { molecules: [ARGON], amount: "atoms", atomCount: 1000 }, 1000, [45.5645]],
    ["dense argon", { molecules: [ARGON], moleculeCount: 256, density: 1.42 }, 256, [22.8547]],
    ["dense water", { dimensions: "explicit", edge: "1.5 nm", amount: "density", density: 1 }, 339, [15]],
    // kT/P is 37,219.5 Å^3 at 0 °C and 1 atm, the inverse of Loschmidt's constant.
    ["a gas by count", { dimensions: "gas", temperature: "0 degC", moleculeCount: 27 }, 81, [100.1641]],
    ["a gas by size", { dimensions: "explicit", edge: 100, amount: "gas", temperature: 273.15 }, 81, [100]],
    ["a thin gas", { dimensions: "explicit", edge: 5000 }, 60, [5000]],
    ["sides", { shape: "rectangular", dimensions: "volume", volume: 6, a: 1, b: 2, c: 3 }, 60, [10, 20, 30]],
    [
      "ratios",
      { shape: "rectangular", dimensions: "volume", volume: 6, bRatio: 2, cRatio: 3 },
      60,
      [10, 20, 30],
    ],
  ])("packs %s", async (_, inputs, atoms, sides) => {
    const { structure, atomicNumbers, cell } = await packed(cube(inputs));
    expect(atomicNumbers).toHaveLength(atoms);
    for (const [k, side] of sides.entries()) expect(cell[k]).toBeCloseTo(side, 3);
    expect(clearance(structure)).toBeGreaterThanOrEqual(2);
  });

  it("spreads a liquid that is too dense for the margin, and keeps its molecules rigid", async () => {
    const one = (await packed(fromSmiles({ smiles: "CCCCCC" }))).structure;
    const step = cube({ molecules: [{ source: "configuration" }], moleculeCount: 12, density: 0.75 });
    const { job, structure, coordinates } = await packed(given(one), step);
    expect(read(job, "job.out")).toContain("spread into it");
    expect(clearance(structure)).toBeGreaterThanOrEqual(2);
    for (let k = 0; k < 12; k++) {
      expect(rmsd(one, { ...one, coordinates: coordinates.slice(60 * k, 60 * k + 60) })).toBeLessThan(1e-5);
    }
  });

  it("keeps the gap that it is given", async () => {
    const { coordinates } = await packed(cube({ dimensions: "explicit", edge: 16, gap: 6 }));
    expect(Math.max(...coordinates) - Math.min(...coordinates)).toBeLessThanOrEqual(10);
  });

  it("makes a droplet and a box without a cell", async () => {
    const drop = await packed(packmol({ molecules: [WATER], atomCount: 300, density: 1 }));
    expect(drop.cell).toBeUndefined();
    const radii = Array.from({ length: 300 }, (_, k) =>
      Math.hypot(...drop.coordinates.slice(3 * k, 3 * k + 3)),
    );
    expect(Math.abs(Math.max(...radii) - Math.cbrt((3 * 2991.5) / (4 * Math.PI)))).toBeLessThan(0.2);
    const box = await packed(cube({ periodic: false, dimensions: "explicit", edge: 9 }));
    expect(box.cell).toBeUndefined();
    expect(box.coordinates.every((x) => x > -0.1 && x < 9.1)).toBe(true);
  });

  it("keeps charges and isotopes in row order, rounds ties to even, and warns of what rounding does", async () => {
    const molecules = [
      { definition: "[2H]O[2H]", count: 12.5 },
      { definition: "[Na+]", count: 3.25 },
      { definition: "[Cl-]", count: 0.25 },
      { definition: "not used", count: 0 },
    ];
    const { job, structure, charge, attributes } = await packed(cube({ molecules, moleculeCount: 16 }));
    expect([...structure.atomicNumbers.slice(35)]).toEqual([1, 11, 11, 11]);
    expect([charge, attributes.formal_charge[38], attributes.isotope[35]]).toEqual([3, 1, 2]);
    expect(density(structure)).toBeCloseTo(0.7, 9);
    expect(JSON.stringify(job.warnings)).toMatch(/\[Cl-\] is left out.*net charge of 3/);
    const small = await packed(
      cube({ molecules: [ARGON], dimensions: "explicit", edge: 7, amount: "density" }),
    );
    expect(JSON.stringify(small.job.warnings)).toContain("density is 0.7722 g/mL, not 0.7");
    const unused = await packed(cube({ dimensions: "explicit", density: 1 }));
    expect(JSON.stringify(unused.job.warnings)).toContain("of 1 g/mL is not used");
  });

  const far = createStructure({
    symbols: ["Cl", "Cl"],
    coordinates: [50, 9, 9, 52, 9, 9],
    bonds: [[0, 1, 1]],
  });
  it.each<[Inputs, number[]]>([
    [{ shape: "rectangular" }, [5, 5, 5, 7, 5, 5]],
    [{ shape: "cubic" }, [5, 6, 6, 7, 6, 6]],
    [{ shape: "rectangular", periodic: false }, [10, 10, 10, 12, 10, 10]],
    [{ shape: "spherical", periodic: false }, [-1, 0, 0, 1, 0, 0]],
  ])("centres a solute, named with slashes, for %o", async (inputs, expected) => {
    const molecules = [{ ...SOLUTE, definition: "a/b/c" }, WATER];
    const step = cube({ molecules, dimensions: "solute", amount: "density", ...inputs });
    const { structure, coordinates } = await packed(
      given(far, "a/b", "c"),
      fromSmiles({ smiles: "C", structure: "system" }),
      step,
    );
    for (const [k, x] of expected.entries()) expect(coordinates[k]).toBeCloseTo(x, 9);
    expect(clearance(structure)).toBeGreaterThanOrEqual(2);
  });

  it("fills the cell of a periodic solute, around its images and with its bonds across the boundary", async () => {
    const coordinates = [0.9, 6, 6, 11.1, 6, 6, 6, -3, 20];
    const cell = [12, 13, 14, 90, 90, 90] as const;
    const solute = createStructure({ symbols: ["Cl", "Cl", "Ar"], coordinates, bonds: [[0, 1, 1]], cell });
    const result = await packed(
      given(solute),
      packmol({ molecules: [WATER, SOLUTE], amount: "density", density: 1 }),
    );
    expect(result.cell).toEqual(cell);
    expect(density(result.structure)).toBeCloseTo(1, 2);
    expect(bondLengths(result.structure).at(-1)).toBeCloseTo(bondLengths(solute)[0], 9);
    expect(clearance(result.structure)).toBeGreaterThanOrEqual(2);
  });

  it("types only what the step asks for", async () => {
    const own = { ...far, attributes: { atom_types_starter: ["X", "X"] } };
    const start = () => [forcefield({ file: "starter" }), given(own)];
    const types = async (assignForcefield) =>
      (await packed(...start(), cube({ molecules: [SOLUTE, WATER], assignForcefield }))).attributes
        .atom_types_starter;
    expect((await types("missing")).slice(1, 3)).toEqual(["X", expect.stringMatching(/^O/)]);
    expect((await types("no"))[2]).toBeNull();
    await expect(types("always")).rejects.toThrow(/item 1: .*Cl/s);
  });

  it("follows the job's seed, and gives the same in a loop on one core or two", async () => {
    const boxes = async (seed: number, cores: number) => {
      const body = [cube({ moleculeCount: "$n", structure: "system" })];
      const job = await runNodes([loop({ type: "For", variable: "n", start: 5, end: 7 }, body)], {
        seed,
        cores,
      });
      return job.database.configurations.map(({ structure }) => [...structure.coordinates]);
    };
    const first = await boxes(1, 1);
    expect(first.map((xyz) => xyz.length)).toEqual([45, 54, 63]);
    expect(await boxes(1, 2)).toEqual(first);
    expect(await boxes(2, 1)).not.toEqual(first);
  });

  it.each<[Inputs, RegExp]>([
    [{ molecules: [] }, /no fluid/],
    [{ molecules: [{ definition: "O\noutput x" }, { definition: "C1CC" }] }, /item 2/],
    [{ molecules: [WATER, SOLUTE, SOLUTE] }, /only one/],
    [{ molecules: [WATER, { ...SOLUTE, count: 2 }] }, /placed once/],
    [{ shape: "spherical" }, /cannot be spherical/],
    [{ amount: "density" }, /neither is fixed/],
    [{ dimensions: "solute" }, /no molecule has/],
    [{ shape: "rectangular", a: 10, bRatio: 2 }, /contradict/],
    [{ gap: 1 }, /gap/],
    [{ moleculeCount: 2e6 }, /at most 1000000/],
    [{ systemName: "use IUPAC name" }, /no IUPAC name/],
  ])("refuses %j before step 1", async (inputs, message) => {
    const error = await runNodes([cube(inputs)]).catch((cause) => cause);
    expect(error).toBeInstanceOf(FlowchartError);
    expect(error.message).toMatch(message);
  });

  it.each<[Inputs, RegExp]>([
    [{ moleculeCount: 500_000 }, /1,500,000 atoms, and the limit/],
    [{ density: 997 }, /more crowded/],
    [{ amount: "atoms", atomCount: 1 }, /rounds to none/],
    [{ molecules: [{ source: "configuration", definition: "x" }] }, /no configuration "x"/],
    [
      {
        molecules: [WATER, { component: "solute", definition: "N#CC#CC#CC#N" }],
        moleculeCount: 1,
        density: 2,
      },
      /the solute/,
    ],
    [
      { molecules: [ARGON], dimensions: "explicit", edge: 4.5, moleculeCount: 20 },
      /WITHOUT PERFECT.*violation.*packmol.out/,
    ],
    [
      {
        molecules: [{ definition: "N#CC#CC#CC#N" }],
        dimensions: "explicit",
        edge: 5,
        moleculeCount: 1,
        periodic: true,
        gap: 3,
      },
      /Packmol failed: "ERROR.*packmol.out/,
    ],
  ])("explains why %j cannot be packed", async (inputs, message) => {
    await expect(runNodes([cube(inputs)])).rejects.toThrow(message);
  });

  it.each([
    ["number of molecules", "size of cubic cell", 7],
    ["size of cubic cell", "density", 32],
  ])("reads an older file that gives the %s and the %s", async (method, submethod, atoms) => {
    const node = packmol();
    for (const [key] of [...node.parameters]) if (key !== "density") node.parameters.delete(key);
    node.parameters.set("method", method).set("submethod", submethod);
    node.parameters.set("number of molecules", "7").set("size of cubic cell", "1.45", "nm");
    const cwd = scratch();
    const path = join(cwd, "old.flow");
    writeFileSync(path, stringifyFlowchart(new Flowchart().add(fromSmiles({ smiles: "[Ar]" }), node)));
    const { structure } = (await run(await loadFlowchart(path), { cwd })).configuration;
    expect(structure.atomicNumbers).toHaveLength(atoms);
    expect(structure.cell[0]).toBeCloseTo(14.5, 9);
  });

  it.skipIf(!hasReference)("runs the published benzene and water flowchart", async () => {
    const path = reference("flowcharts/published/unit_20_rectangular_cell_volume_density.flow");
    const job = await run(await loadFlowchart(path), { cwd: scratch() });
    const { structure } = job.configuration;
    const sizes = findMolecules(structure).map((atoms) => atoms.length);
    expect(sizes).toEqual([...Array(25).fill(12), ...Array(74).fill(3)]);
    for (const [k, side] of [10, 20, 30].entries()) expect(structure.cell[k]).toBeCloseTo(side, 9);
    expect(density(structure)).toBeCloseTo(0.9094, 4);
    expect(clearance(structure)).toBeGreaterThanOrEqual(2);
    expect(job.warnings).toEqual([expect.stringContaining('have no effect, since "fluid amount"')]);
  });
});

// Against the files that Python molsystem wrote, and the values of RDKit, Open Babel and ASE.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import {
  density,
  elementSymbol,
  findMolecules,
  hillFormula,
  molarMass,
  type Properties,
  type Structure,
} from "../src/index.js";
import { readStructures } from "../src/node/index.js";
import { bare, database } from "./samples.js";

type StoredProperties = Record<string, { type: string; units: string | null; value: unknown }>;

interface ExpectedConfiguration {
  name: string | null;
  charge: number;
  spin_multiplicity: number;
  symbols: string[];
  formula: string;
  mass: number;
  density?: number;
  n_molecules: number;
  bonds: unknown[][];
  first_cartesians: number[][];
  first_velocities?: number[][];
  first_gradients?: number[][];
  atom_attributes: Record<string, unknown[]>;
  properties: StoredProperties;
}

interface ExpectedSystem {
  name: string;
  current_configuration: number | null;
  properties: StoredProperties;
  configurations: ExpectedConfiguration[];
}

const bytes = (name: string): Buffer => readFileSync(reference("molsystem", name));
const near = (values: number[], digits: number): unknown[] =>
  values.map((value) => expect.closeTo(value, digits));

function checkProperties(properties: Properties, expected: StoredProperties): void {
  expect(
    Object.fromEntries(properties.list().map(({ name, type, units, value }) => [name, [type, units, value]])),
  ).toEqual(
    Object.fromEntries(
      Object.entries(expected).map(([name, { type, units, value }]) => [
        name,
        [type, units || undefined, value],
      ]),
    ),
  );
}

function checkStructure(structure: Structure, expected: ExpectedConfiguration): void {
  const { i, j, order, symop1, symop2 } = structure.bonds;
  expect(structure).toMatchObject({ charge: expected.charge, multiplicity: expected.spin_multiplicity });
  expect(Array.from(structure.atomicNumbers, elementSymbol)).toEqual(expected.symbols);
  expect(
    Array.from(i, (first, k) => [first, j[k], order[k], symop1?.[k] ?? ".", symop2?.[k] ?? "."]),
  ).toEqual(expected.bonds.map((bond) => bond.slice(0, 5)));
  for (const [actual, rows] of [
    [structure.coordinates, expected.first_cartesians],
    [structure.velocities, expected.first_velocities],
    [structure.gradients, expected.first_gradients],
  ] as const) {
    expect(actual && [...actual.subarray(0, 9)]).toEqual(rows && near(rows.flat(), 5));
  }
  for (const [name, values] of Object.entries(expected.atom_attributes)) {
    if (values.some(Boolean)) expect([...(structure.attributes?.[name] ?? [])]).toEqual(values);
  }
  if (structure.symmetry) return;
  expect([hillFormula(structure), findMolecules(structure).length]).toEqual([
    expected.formula,
    expected.n_molecules,
  ]);
  expect(molarMass(structure)).toBeCloseTo(expected.mass, 3);
  if (expected.density) expect(density(structure) / expected.density).toBeCloseTo(1, 3);
}

describe.skipIf(!hasReference)("Python molsystem", () => {
  test("has the same tables, columns, foreign keys and indexes", async () => {
    const ours = await bare((await database()).export());
    const python = await bare();
    python.sql.run(bytes("schema.sql").toString());
    for (const query of [
      "SELECT t.name, c.* FROM sqlite_master t, pragma_table_info(t.name) c ORDER BY 1, 2",
      "SELECT t.name, f.* FROM sqlite_master t, pragma_foreign_key_list(t.name) f ORDER BY 1, 2",
      `SELECT t.name, l.name, l."unique", c.* FROM sqlite_master t, pragma_index_list(t.name) l, pragma_index_info(l.name) c
       WHERE l.name NOT LIKE 'seamm_ts_%' ORDER BY 1, 2, 4`,
    ]) {
      expect(python.rows(query).length).toBeGreaterThan(30);
      expect(ours.rows(query)).toEqual(python.rows(query));
    }
    // Python's masses carry rounding noise, such as 6.967499999999999.
    const elements = "SELECT atno, symbol, round(mass, 10) FROM element";
    expect(ours.rows(elements)).toEqual((await bare(bytes("molecules.db"))).rows(elements));
  });

  test("has the same standard properties", async () => {
    const db = await database();
    const rows = bytes("standard-properties.csv").toString().trim().split(/\r?\n/).slice(1);
    expect(rows).toHaveLength(16);
    for (const row of rows) {
      const definition = db.propertyDefinition(row.split(",")[0]!);
      expect([definition?.name, definition?.type, definition?.units].join()).toBe(row);
    }
  });

  describe.each(["molecules", "crystals", "templates"])("%s.db", (name) => {
    test("gives its values, also after each structure is written back", async () => {
      const db = await database(bytes(`${name}.db`));
      const { systems }: { systems: ExpectedSystem[] } = JSON.parse(
        bytes(`${name}.expected.json`).toString(),
      );
      const check = (): void => {
        expect(
          db.systems.map((system) => [
            system.name,
            system.configuration?.id ?? null,
            system.configurations.length,
          ]),
        ).toEqual(
          systems.map((system) => [system.name, system.current_configuration, system.configurations.length]),
        );
        db.systems.forEach((system, s) => {
          checkProperties(system.properties, systems[s]!.properties);
          system.configurations.forEach((configuration, c) => {
            const expected = systems[s]!.configurations[c]!;
            expect(configuration.name).toBe(expected.name ?? "");
            checkStructure(configuration.structure, expected);
            checkProperties(configuration.properties, expected.properties);
          });
        });
      };
      check();
      for (const configuration of db.configurations) configuration.setStructure(configuration.structure);
      check();
      const [before, after] = [(await bare(bytes(`${name}.db`))).dump(), (await bare(db.export())).dump()];
      for (const table of ["atom", "bond", "subset_atom"]) expect(after[table]).toEqual(before[table]);
    });

    test("keeps every row when it is opened and saved", async () => {
      const saved = (await database(bytes(`${name}.db`))).export();
      expect((await bare(saved)).dump()).toEqual((await bare(bytes(`${name}.db`))).dump());
    });
  });
});

describe.skipIf(!hasReference)("structure files", () => {
  test.each([
    "3TR_model.sdf",
    "cdk2.sdf",
    "pubchem.200.sdf",
    "seamm_properties.sdf",
    "3TR_model.xyz",
    "spc.xyz",
    "cdk2_five.xyz",
    "opls_structure.extxyz",
    "AuCu3_frames.extxyz",
  ])("%s", async (name) => {
    const structures = await readStructures(reference("molsystem/structures", name));
    const expected: Record<string, { value: unknown[] } | undefined> = JSON.parse(
      bytes("structures/expected.json").toString(),
    ).files[name];
    expect(structures.map(hillFormula)).toEqual(expected.formula?.value);
    if (expected.bonds) expect(structures.map(({ bonds }) => bonds.i.length)).toEqual(expected.bonds.value);
    if (expected.charge) expect(structures.map(({ charge }) => charge)).toEqual(expected.charge.value);
    if (expected.cell) {
      expect(structures.flatMap(({ cell }) => cell)).toEqual(near(expected.cell.value.flat() as number[], 4));
      expect(structures.map(density)).toEqual(near(expected.density!.value as number[], 3));
    }
    const db = await database();
    expect(structures.map((structure) => hillFormula(db.add(structure).structure))).toEqual(
      expected.formula?.value,
    );
  });

  test("Python's SDF gives back what its database holds", async () => {
    const [water, hydronium, methyl] = await readStructures(
      reference("molsystem/structures/seamm_properties.sdf"),
    );
    const stored = await readStructures(reference("molsystem/molecules.db"));
    const original = stored.find(({ configurationName }) => configurationName === "optimized")!;
    const values = ({ properties = [] }: Structure) =>
      Object.fromEntries(properties.map(({ name, units, value }) => [name, [units, value]]));
    expect(values(water!)).toEqual(values(original));
    expect(water).toMatchObject({ systemName: "water", coordinates: original.coordinates, multiplicity: 1 });
    expect([water, hydronium, methyl].map((structure) => structure!.attributes)).toEqual([
      undefined,
      { formal_charge: Float64Array.of(1, 0, 0, 0) },
      { radical_electrons: Float64Array.of(1, 0, 0, 0) },
    ]);
  });
});

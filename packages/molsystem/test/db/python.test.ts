// The databases that Python molsystem wrote. test/reference.test.ts checks their stored atoms, bonds and properties.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasReference, reference } from "../../../../scripts/testing.js";
import {
  Cell,
  type Configuration,
  density,
  findMolecules,
  hillFormula,
  molarMass,
  parsePropertyDefinitions,
  type SystemDB,
  spaceGroupNumber,
  wholeCell,
} from "../../src/index.js";
import { bare, database } from "../samples.js";

interface ExpectedConfiguration extends Record<string, unknown> {
  id: number;
  atomset: number | null;
  mass: number;
  density?: number;
  volume?: number;
}

interface Expected {
  db_version: string;
  n_systems: number;
  n_configurations: number;
  systems: { configurations: ExpectedConfiguration[] }[];
  templates: unknown[];
}

const bytes = (name: string): Buffer => readFileSync(reference("molsystem", name));

function figures({
  structure,
  state,
  activeSpace,
  multiplicity,
  subsets,
}: Configuration): Record<string, unknown> {
  const whole = wholeCell(structure);
  return {
    state,
    spin_multiplicity: multiplicity,
    n_active_electrons: activeSpace.electrons,
    n_active_orbitals: activeSpace.orbitals,
    formula: hillFormula(structure),
    n_atoms: whole.atomicNumbers.length,
    n_bonds: whole.bonds.i.length,
    n_molecules: findMolecules(structure).length,
    subsets: subsets.list().map(({ id, template, atoms }) => ({ id, template: template.id, atoms })),
    ...(structure.cell && {
      cell: structure.cell,
      space_group_number: spaceGroupNumber(structure),
      group: structure.symmetry?.group ?? "P 1",
      n_symops: structure.symmetry?.operators.length ?? 1,
    }),
  };
}

/** All that does not depend on ids. */
const contents = (db: SystemDB): unknown[] =>
  db.systems.map((system) => [
    system.name,
    system.configuration?.name,
    system.properties.list().toSorted((a, b) => a.name.localeCompare(b.name)),
    system.configurations.map((configuration) => {
      const { coordinates, velocities, gradients, ...rest } = configuration.structure;
      return [
        rest,
        [coordinates, velocities, gradients].map((values) =>
          values?.map((value) => Math.round(1e8 * value) + 0),
        ),
        configuration.activeSpace,
        configuration.bondAttributes,
        configuration.properties.list().toSorted((a, b) => a.name.localeCompare(b.name)),
        configuration.subsets.list().map(({ template, atoms }) => [template.name, atoms]),
      ];
    }),
  ]);

describe.skipIf(!hasReference)("Python molsystem", () => {
  describe.each(["molecules", "crystals", "templates"])("%s.db", (name) => {
    test("gives its counts, whole cells, templates and subsets", async () => {
      const db = await database(bytes(`${name}.db`));
      const expected: Expected = JSON.parse(bytes(`${name}.expected.json`).toString());
      expect([db.schemaVersion, db.systemCount, db.configurationCount]).toEqual([
        expected.db_version,
        expected.n_systems,
        expected.n_configurations,
      ]);
      expect(
        db.templates.list().map(({ configuration, canonicalSmiles, ...rest }) => ({
          ...rest,
          configuration: configuration?.id ?? null,
          canonical_smiles: canonicalSmiles ?? null,
        })),
      ).toEqual(expected.templates);
      const all = expected.systems.flatMap(({ configurations }) => configurations);
      for (const wanted of all) {
        const configuration = db.getConfiguration(wanted.id)!;
        const { structure } = configuration;
        expect(wanted).toMatchObject(figures(configuration));
        expect(Math.abs(molarMass(structure) - wanted.mass)).toBeLessThanOrEqual(1e-3 * wanted.mass);
        if (structure.cell) {
          expect(density(structure) / wanted.density!).toBeCloseTo(1, 3);
          expect(new Cell(structure.cell).volume).toBeCloseTo(wanted.volume!, 4);
        }
        expect(db.findConfigurations({ sharesAtomsWith: configuration }).map(({ id }) => id)).toEqual(
          all.filter(({ atomset }) => atomset === wanted.atomset).map(({ id }) => id),
        );
      }
    });

    test("is copied whole, and is empty once its systems are deleted and it is swept", async () => {
      const [db, copy] = [await database(bytes(`${name}.db`)), await database()];
      copy.copyFrom(db);
      expect(contents(copy)).toEqual(contents(db));
      expect(copy.templates.count).toBe(db.templates.count);
      for (const system of db.systems) db.deleteSystem(system);
      db.sweep();
      const left = Object.keys((await bare(db.export())).dump());
      expect(left.filter((table) => table !== "property" && table !== "template")).toEqual([
        "metadata",
        "element",
      ]);
    });
  });

  test("its molecule templates are found again", async () => {
    const db = await database(bytes("templates.db"));
    const { subsets } = db.getConfiguration(2)!;
    // The hydrogens of a methyl group or of water may be taken in any order.
    const summary = ({ template, atoms }: { template: { id: number }; atoms: readonly number[] }) => [
      template.id,
      atoms[0],
      atoms.toSorted(),
    ];
    const python = subsets.list().slice(0, 6).map(summary);
    expect((await subsets.createMoleculeTemplates()).subsets.map(summary)).toEqual(python);
    expect([db.templates.count, subsets.list().length]).toEqual([5, 7]);
  });

  test("its standard properties read from CSV", async () => {
    const db = await database();
    db.defineProperties(parsePropertyDefinitions(bytes("standard-properties.csv")));
    expect([db.tables.get("property")?.rowCount, db.propertyDefinitions().length]).toEqual([16, 16]);
  });
});

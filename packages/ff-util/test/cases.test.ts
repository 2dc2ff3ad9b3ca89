import { readFileSync } from "node:fs";
import { type Structure, selectAtoms } from "@seamm-ts/molsystem";
import { readStructures } from "@seamm-ts/molsystem/node";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { assignTypes, energyExpression, evaluateEnergy, Forcefield, parseFrc } from "../src/index.js";

const read = (name: string) => parseFrc(readFileSync(reference("forcefields", name)), { filename: name });

function load(family: string) {
  const expected = JSON.parse(readFileSync(reference("forcefields/cases", family, "expected.json"), "utf8"));
  const forcefield = new Forcefield(read(expected.file), { name: expected.forcefield });
  const entries = Object.entries({ ...expected.cases, ...expected.failures });
  const structure = async (name: string): Promise<Structure> =>
    (await readStructures(reference("forcefields/cases", family, name)))[0];
  return { forcefield, entries, structure };
}

describe.skipIf(!hasReference).each(["oplsaa", "pcff", "dreiding"])("the %s cases", (family) => {
  it("have the types, charges, counts, energies and forces that LAMMPS was given and gave", async () => {
    const { forcefield, entries, structure } = load(family);
    for (const [name, entry] of entries.filter(([, it]) => !it.mustFail)) {
      const expected = entry.corrected ?? entry;
      const molecule = await structure(name);
      const { types, charges, warnings } = await assignTypes(forcefield, molecule);
      expect.soft(types, name).toEqual(expected.types);
      // PCFF's templates give a carbonyl oxygen the type o_2, of an ester's other oxygen.
      const isMistyped = family === "pcff" && types.includes("o_2");
      expect.soft(warnings.join().includes("has one bond"), name).toBe(isMistyped);
      for (const [k, charge] of charges.entries())
        expect.soft(charge, name).toBeCloseTo(expected.charges[k], 7);
      const expression = await energyExpression(forcefield, molecule);
      for (const [terms, count] of Object.entries(expected.counts)) {
        expect.soft(expression[terms].type.length, `${name} ${terms}`).toBe(count);
      }
      const { energy, forces } = await evaluateEnergy(expression);
      for (const [term, value] of Object.entries(expected.energy)) {
        expect.soft(Math.abs(energy[term] - value), `${name} ${term}`).toBeLessThan(1e-6);
      }
      for (const [k, force] of expected.forces.flat().entries()) {
        expect.soft(Math.abs(forces[k] - force), `${name} force`).toBeLessThan(1e-5);
      }
    }
  });

  it("fail where the file lacks a type or a parameter, and name it", async () => {
    const { forcefield, entries, structure } = load(family);
    for (const [name, entry] of entries.filter(([, it]) => it.mustFail)) {
      const error = await energyExpression(forcefield, await structure(name)).catch((thrown) => thrown);
      if (entry.untypedAtoms) {
        expect
          .soft(
            error.atoms?.map((atom) => atom + 1),
            name,
          )
          .toEqual(entry.untypedAtoms);
        continue;
      }
      const { term, types } = entry.missing;
      const either = [types, types.toReversed()].map((it) => `${term.replace("I", " i")} ${it.join(" ")}:`);
      expect
        .soft(
          either.filter((text) => error.message.includes(text)),
          `${name}: ${error.message}`,
        )
        .not.toEqual([]);
    }
  });

  it("keep their energies when the atoms are renumbered, but for the OPLS improper", async () => {
    const { forcefield, entries, structure } = load(family);
    for (const [name] of entries.filter(([, it]) => !it.mustFail)) {
      const molecule = await structure(name);
      const { energy } = await evaluateEnergy(await energyExpression(forcefield, molecule));
      const atoms = [...molecule.atomicNumbers.keys()];
      const renumbered = fc.asyncProperty(
        fc.shuffledSubarray(atoms, { minLength: atoms.length }),
        async (order) => {
          const other = await evaluateEnergy(
            await energyExpression(forcefield, selectAtoms(molecule, order)),
          );
          for (const term of [
            "bond",
            "angle",
            "torsion",
            "vdw",
            "coulomb",
            ...(family === "oplsaa" ? [] : ["outOfPlane"]),
          ]) {
            expect(other.energy[term], `${name} ${term}`).toBeCloseTo(energy[term], 8);
          }
        },
      );
      await fc.assert(renumbered, { numRuns: 8 });
    }
  });
});

describe.skipIf(!hasReference)("the published files", () => {
  it("give every forcefield that they define, but for Dreiding's unusable X6", () => {
    const files = ["oplsaa", "pcff2018", "dreiding", "nacl_water", "lithium_battery", "reaxff/CH_2018"].map(
      (name) => read(`${name}.frc`),
    );
    const forms = files.flatMap((file) =>
      file.forcefields
        .filter((name) => name !== "dreiding/X6")
        .map((name) => new Forcefield(file, { name }).form),
    );
    expect(forms).toEqual([
      "oplsaa",
      "oplsaa",
      "oplsaa",
      "class2",
      "dreiding",
      "oplsaa",
      "buckingham",
      "reaxff",
    ]);
    expect(() => new Forcefield(files[2], { name: "dreiding/X6" })).toThrow(
      /dreiding.frc, line \d+: a row of buckingham has 2 types/,
    );
  });

  it("give SPC water's σ and ε from A/r-B/r", () => {
    const { values } = new Forcefield(read("nacl_water.frc")).lookUp("nonbond", "o_spc");
    expect(values.sigma).toBeCloseTo(3.165558, 6);
    expect(values.eps).toBeCloseTo(0.155394, 6);
  });

  it("give ReaxFF's parameters by name", () => {
    const { reaxff } = new Forcefield(read("reaxff/CH_2018.frc"));
    expect(reaxff.get("reaxff_general_parameters").find(({ key }) => key[0] === "Pboc,2").values.value).toBe(
      9.5469,
    );
    expect(
      reaxff.get("reaxff_angle_parameters").find(({ key }) => key.join("") === "HCH").values.Theta0,
    ).toBe(70.6653);
  });
});

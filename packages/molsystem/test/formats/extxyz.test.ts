import { expect, test } from "vitest";
import { groupBySystem } from "../../src/index.js";
import { water } from "../samples.js";
import { expectClose, parsed, written } from "./support.js";

// From CODATA 2018: the Faraday constant in kC/mol, and the root of eV/Da in Å/fs.
const EV = 96.48533212;
const ASE_VELOCITY = Math.sqrt(1.602176634e-19 / 1.6605390666e-27) * 1e-5;

const frame = (columns: string, values: string, keys = "") =>
  parsed(`1\nProperties=species:S:1:pos:R:3${columns} ${keys}\nHe 0 0 0 ${values}\n`, "extxyz");

test.each(["forces", "force", "REF_forces"])("%s in eV/Å become gradients in kJ/mol/Å", (name) => {
  expectClose(frame(`:${name}:R:3`, "1 0 -2").first.gradients, [-EV, 0, 2 * EV], 1e-7);
});

test.each([
  [":velocities:R:3", "1 0 0", ASE_VELOCITY],
  [":vel:R:3", "0.02 0 0", 0.02],
  [":momenta:R:3", "8.0052 0 0", 2 * ASE_VELOCITY],
  [":momenta:R:3:masses:R:1", "6 0 0 3", 2 * ASE_VELOCITY],
])("%s gives velocities in Å/fs", (columns, values, speed) => {
  expectClose(frame(columns, values).first.velocities, [speed, 0, 0], 1e-9);
});

test("forces and velocities are written in ASE's units", () => {
  const { text } = written(
    { ...water, gradients: new Float64Array(9).fill(EV), velocities: new Float64Array(9).fill(ASE_VELOCITY) },
    "extxyz",
  );
  const [, comment, oxygen] = text.split("\n");
  expect(comment).toBe("Properties=species:S:1:pos:R:3:forces:R:3:velocities:R:3");
  expectClose(oxygen!.split(/ +/).slice(4).map(Number), [-1, -1, -1, 1, 1, 1], 1e-8);
});

test("other columns become attributes", () => {
  expect(frame(":tag:S:1:fixed:L:1:u:I:2", "a T 3 4").first.attributes).toEqual({
    tag: ["a"],
    fixed: Float64Array.of(1),
    u_1: Float64Array.of(3),
    u_2: Float64Array.of(4),
  });
});

test("values become properties, with one type for the whole file", () => {
  const comment = (time: string): string =>
    `1\nProperties=species:S:1:pos:R:3 energy=-1 Time = ${time} note="a \\"b\\"" k=[1, 2] j="_JSON {\\"a\\": 1}" density=2\nH 0 0 0\n`;
  expect(parsed(comment("0") + comment("0.5"), "xyz").first.properties).toEqual([
    { name: "energy", type: "float", units: "eV", value: -1 },
    { name: "k", type: "json", value: [1, 2] },
    { name: "j", type: "json", value: { a: 1 } },
    { name: "Time", type: "float", value: 0 },
    { name: "note", type: "str", value: 'a "b"' },
    { name: "density#XYZ", type: "int", value: 2 },
  ]);
});

test("an energy in a plain comment has no known units, and one in other units is never written as bare", () => {
  expect(parsed("1\nenergy=-76.4\nH 0 0 0\n", "xyz").first).toSatisfy(
    ({ systemName, properties }) => systemName === "energy=-76.4" && !properties,
  );
  const { text } = written(
    { ...water, properties: [{ name: "energy", type: "float", units: "kJ/mol", value: 1 }] },
    "extxyz",
  );
  expect(text).toContain(' "SEAMM|energy|float|kJ/mol"=1.0\n');
});

test("vectors and tensors turn with the cell", () => {
  // The file's y, z and x become x, y and z.
  const keys =
    'Lattice="0 2 0 0 0 3 4 0 0" stress="1 2 3 4 5 6" virial="1 0 0 0 2 7 0 7 3" dipole="1 2 3" field="1 2 3"';
  const { first, warnings } = frame(":forces:R:3:vel:R:3", "1 2 3 4 5 6", keys);
  expectClose(first.gradients, [-2 * EV, -3 * EV, -EV], 1e-7);
  expectClose(first.velocities, [5, 6, 4], 0);
  expect(first.properties!.map(({ value }) => String(value))).toEqual([
    "2,3,1,5,6,4",
    "2,7,0,7,3,0,0,0,1",
    "2,3,1",
    "1,2,3",
  ]);
  expect(warnings).toEqual([expect.stringContaining('"field" is left as it is')]);
});

test("a slab is periodic in all directions, with a warning", () => {
  const { first, warnings } = frame("", "", 'Lattice="2 0 0 0 2 0 0 0 30" pbc="T T F"');
  expect([first.cell, warnings]).toEqual([
    [2, 2, 30, 90, 90, 90],
    [expect.stringContaining("enough vacuum")],
  ]);
});

test("frames are one system when their elements agree, and their comments do but for numbers", () => {
  const frames = [
    ["E = -1.5 step 1", "H"],
    ["E = -10.25 step 2", "H"],
    ["", "H"],
    ["", "H"],
    ["", "He"],
    ["ZINC1", "He"],
    ["ZINC2", "He"],
  ];
  const { structures } = parsed(
    frames.map(([comment, symbol]) => `1\n${comment}\n${symbol} 0 0 0\n`).join(""),
    "xyz",
  );
  expect(groupBySystem(structures).map(({ length }) => length)).toEqual([2, 2, 1, 1, 1]);
  expect([structures[1]!.systemName, structures[1]!.configurationName, structures[6]!.systemName]).toEqual([
    undefined,
    "E = -10.25 step 2",
    "ZINC2",
  ]);
});

test("plain XYZ has only the name in its comment, when there is no more to say", () => {
  expect(
    written({ ...water, systemName: "my water" }, "xyz")
      .text.split("\n")
      .slice(0, 3),
  ).toEqual(["3", "my water", "O      0.0000000000     0.0000000000     0.1173000000"]);
});

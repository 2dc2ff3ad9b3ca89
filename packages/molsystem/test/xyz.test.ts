import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { elementSymbol, FormatError, parseStructures, type Structure } from "../src/index.js";
import { molecules } from "./samples.js";

const read = (text: string): Structure[] => parseStructures(text, { filename: "in.XYZ" });

test("frames are read, with their comments as names", () => {
  fc.assert(
    fc.property(
      fc.array(molecules, { minLength: 1, maxLength: 3 }),
      fc.constantFrom("\n", "\r\n"),
      (frames, newline) => {
        const lines = frames.flatMap(({ atomicNumbers, coordinates }, frame) => [
          atomicNumbers.length,
          `molecule${frame}`,
          ...Array.from(
            atomicNumbers,
            (z, atom) => `${elementSymbol(z)}\t${coordinates.slice(3 * atom, 3 * atom + 3).join("  ")}`,
          ),
        ]);
        expect(read(lines.join(newline))).toMatchObject(
          frames.map(({ atomicNumbers, coordinates }, frame) => ({
            systemName: `molecule${frame}`,
            atomicNumbers,
            coordinates,
          })),
        );
      },
    ),
    { numRuns: 30 },
  );
});

test("atoms may be numbers or labels, and blank lines and further columns do no harm", () => {
  const [frame] = parseStructures("\uFEFF\n4\n\n8 0 0 1.5D-1 9\n\ncl 0 0 1\nC12 0 0 2\nD 0 0 3\n\n\n");
  expect([...frame!.atomicNumbers]).toEqual([8, 17, 6, 1]);
  expect(frame!.coordinates[2]).toBe(0.15);
  expect(frame!.attributes).toEqual({ isotope: Float64Array.of(0, 0, 0, 2) });
});

test("a comment may give the charge and multiplicity", () => {
  expect(read("1\ncharge=+2, Multiplicity = 5\nFe 0 0 0")[0]).toMatchObject({ charge: 2, multiplicity: 5 });
  expect(read("1\ncharge=Mulliken\nH 0 0 0")[0]).toMatchObject({ charge: 0, multiplicity: 2 });
});

describe("extended XYZ", () => {
  test("the atoms turn with the cell", () => {
    const text = '1\nLattice="0 2 0 0 0 3 4 0 0" Properties=id:I:1:species:S:1:pos:R:3\n7 C 1 0.5 0.25';
    const [frame] = parseStructures(text);
    expect([frame!.cell, [...frame!.coordinates]]).toEqual([
      [2, 3, 4, 90, 90, 90],
      [0.5, 0.25, 1],
    ]);
    expect(frame!.attributes).toEqual({ id_xyz: Float64Array.of(7) });
  });

  test("left-handed vectors do not mirror the atoms", () => {
    const [frame] = read('1\nLattice="2 0 0 0 3 0 0 0 -4"\nC 1 2 3');
    expect([...frame!.coordinates]).toEqual([-1, -2, 3]);
  });

  test("a lattice that is not periodic gives a molecule", () => {
    expect(read('1\nLattice="2 0 0 0 3 0 0 0 4" pbc="F F F"\nC 1 2 3')[0]!.cell).toBeUndefined();
  });
});

test.each([
  ["2\n\nH 0 0 0\n", "line 3: the file ends after 1 of the 2 atoms"],
  ["999999999999\n\nH 0 0 0\n", "line 3: the file ends after 1 of the 999999999999 atoms"],
  ["1\n\nH 0 0 0\nH 0 0 1\n", 'line 4: expected the number of atoms, but found "H 0 0 1"'],
  ["1\n\nH 0,5 0 0\n", "line 3: expected an element and x, y, z for atom 1 of 1"],
  ["1\n\nH 0 0 1e999\n", "line 3: expected an element and x, y, z"],
  ["1\n\nQq 0 0 0\n", 'line 3: "Qq" is not an element'],
  ["1\ncharge=0.5\nH 0 0 0\n", "line 2: charge: 0.5 is not a whole number"],
  ['1\nLattice="1 2 3\nH 0 0 0\n', "line 2: Lattice must be nine numbers"],
  ['1\nLattice="1 0 0 0 1 0 0 0 0" pbc="T T F"\nH 0 0 0\n', "line 2: [1, 1, 0, "],
  ['1\nProperties=species:S:1:pos:R:3 pbc="T T T"\nH 0 0 0\n', "line 2: pbc says that the frame is periodic"],
  ["1\nProperties=species:S:1:pos:R\nH 0 0 0\n", "line 2: Properties must list name:type:count"],
  [
    "1\nProperties=species:S:1:pos:R:3:forces:R:3\nH 0 0 0 1 2\n",
    'line 3: the line ends before the column "forces"',
  ],
  ["1\nProperties=species:S:1:pos:R:3:q:R:1\nH 0 0 0 high\n", 'line 3: expected a number in the column "q"'],
  ["1\n\nH 0 0 0\n1\n\nH 0 0\n", "line 6: frame 2: expected an element and x, y, z"],
])("refuses %j", (text, message) => expect(() => read(text)).toThrow(`in.XYZ, ${message}`));

test("errors carry the file, line and cause", () => {
  expect(() => read("x")).toThrow(FormatError);
  expect(() => read("\nx")).toThrow(
    expect.objectContaining({
      file: "in.XYZ",
      line: 2,
      cause: 'expected the number of atoms, but found "x"',
    }),
  );
});

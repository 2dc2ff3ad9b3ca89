import { execFileSync } from "node:child_process";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../../scripts/testing.js";
import { unzip } from "../../src/formats/compression/index.js";
import {
  FormatError,
  formatStructures,
  parseStructures,
  type Structure,
  structureFormats,
} from "../../src/index.js";
import { centrosymmetric, hydroxide, water } from "../samples.js";
import { acetate, written } from "./support.js";

describe("choosing a format", () => {
  test.each(structureFormats().filter(({ readable, writable }) => readable && writable))(
    "$name is told by its extension in any case, and by its content",
    ({ name, extensions }) => {
      const text = formatStructures(
        { ...water, cell: [9, 9, 9, 90, 90, 90] },
        { filename: `a.b/C.${extensions[0]!.toUpperCase()}.gz` },
      );
      expect(formatStructures({ ...water, cell: [9, 9, 9, 90, 90, 90] }, { format: name })).toBe(text);
      expect(parseStructures(text, { filename: "a.sdf/download" })).toMatchObject([
        { atomicNumbers: water.atomicNumbers },
      ]);
    },
  );

  test.each([
    [() => parseStructures(" \n", { filename: "in.xyz" }), "in.xyz: the file holds no structure"],
    [
      () => parseStructures("words", { filename: "a.doc" }),
      /not recognised; the formats that can be read are sdf, .*mol2/,
    ],
    [() => parseStructures("1", { format: "zyx" }), '"zyx" is not a known format'],
    [() => parseStructures("{}", { filename: "a.cms.json" }), "cms can only be written"],
    [() => parseStructures(written(water, "cms").text), "the CMS schema can only be written"],
    [() => parseStructures(new Uint8Array(2 ** 28 + 1)), "the limit is 256 MiB"],
    [() => formatStructures(water, { filename: "a.doc" }), "a.doc: the name does not show the format"],
    [() => formatStructures([], { format: "sdf" }), "there is no structure to write"],
    [() => formatStructures([water, water], { format: "mol" }), "mol holds one structure, and there are 2"],
    [
      () => formatStructures({ ...water, charge: 0.5 }, { format: "sdf" }),
      "cannot be written as sdf: charge: 0.5",
    ],
  ])("refusal %#", (action, message) => {
    expect(action).toThrow(message);
    expect(action).toThrow(FormatError);
  });
});

describe("a writer warns", () => {
  const rich: Structure = {
    ...hydroxide,
    cell: [5, 5, 5, 90, 90, 90],
    velocities: hydroxide.coordinates,
    attributes: { ...hydroxide.attributes, occupancy: [0.5, 1] },
    properties: [{ name: "gap", type: "float", value: 1 }],
  };
  const occupancy = "partial occupancies (each site becomes a whole atom); attributes of atoms";

  test.each([
    ["sdf", `the velocities; ${occupancy} (occupancy)`],
    ["extxyz", "the bonds"],
    ["xyz", `the bonds; the velocities; ${occupancy} (formal_charge, occupancy); properties (gap)`],
    ["qcschema", `the cell; the velocities; ${occupancy} (formal_charge, occupancy); properties (gap)`],
  ])("once of all that %s drops", (format, lost) => {
    const { warnings } = written([rich, rich], format, { filename: "out" });
    expect(warnings[0]).toBe(`out: left out, since ${format} cannot hold them: ${lost}`);
  });

  test("of nothing when nothing is lost", () => {
    for (const format of ["sdf", "mol", "mol2", "qcschema", "cms"])
      expect(written(acetate, format).warnings).toEqual([]);
  });

  test("that it writes the whole cell", () => {
    const { text, warnings } = written(centrosymmetric, "sdf");
    expect(warnings).toEqual(["sdf cannot hold a space group, so all the atoms of the cell are written"]);
    expect(parseStructures(text)).toMatchObject([
      { atomicNumbers: Uint8Array.of(17, 17), bonds: { order: Uint8Array.of(1) } },
    ]);
  });
});

describe("going on past bad records", () => {
  const records = (format: string): string[] =>
    ["a", "b", "c", "d"].map((systemName) => written({ ...water, systemName }, format).text);

  test.each([
    ["sdf", "an atom", (text: string) => text.replace(" O ", " Q ")],
    ["sdf", "a record cut short", (text: string) => `${text.split("\n").slice(0, 5).join("\n")}\n$$$$\n`],
    ["sdf", "a record with only a title", () => "title\n$$$$\n"],
    ["sdf", "its last item", (text: string) => text.replace("$$$$", "> <SEAMM|e|float|>\nlow\n\n$$$$$$$$")],
    ["xyz", "an atom", (text: string) => text.replace("O ", "Q ")],
    ["xyz", "a count that is too large", (text: string) => text.replace("3", "4")],
    ["xyz", "a count that is too small", (text: string) => text.replace("3", "2")],
    ["mol2", "an atom", (text: string) => text.replace("O.3", "Q.3")],
    ["mol2", "the counts", (text: string) => text.replace(" 3 2 ", " three ")],
  ])("%s: %s", (format, _what, spoil) => {
    const texts = records(format);
    const input = texts.with(1, spoil(texts[1]!)).join("");
    const errors: FormatError[] = [];
    const good = parseStructures(input, { format, filename: "in", onError: (error) => errors.push(error) });
    expect(good.map(({ record, systemName }) => `${record} ${systemName}`)).toEqual(["1 a", "3 c", "4 d"]);
    expect(errors).toMatchObject([
      { file: "in", record: 2, message: expect.stringMatching(/^in, line \d+: (record|frame) 2: /) },
    ]);
    expect(errors[0]!.line).toBeGreaterThanOrEqual(texts[0]!.split("\n").length);
    expect(() => parseStructures(input, { format, filename: "in" })).toThrow(errors[0]!.message);
  });

  test("stops when the callback throws, and fails when nothing is left", () => {
    const stop = (): never => {
      throw new Error("enough");
    };
    expect(() => parseStructures("x\n$$$$\n", { format: "sdf", onError: stop })).toThrow("enough");
    expect(() => parseStructures("x\n$$$$\n", { format: "sdf", onError: () => {} })).toThrow(
      "holds no structure",
    );
  });
});

describe("compression", () => {
  const { text } = written([water, acetate], "sdf");
  const bzip2 = (input: string | Uint8Array, level = 9): Buffer =>
    execFileSync("bzip2", [`-${level}`], { input, maxBuffer: 2 ** 24 });

  test("zlib reads our gzip", () => {
    expect(gunzipSync(formatStructures([water, acetate], { format: "sdf", gzip: true })).toString()).toBe(
      text,
    );
  });

  describe.each([
    ["gzip", (input: string | Uint8Array) => gzipSync(input), false],
    ["bzip2", bzip2, lacks("bzip2")],
  ])("%s", (_name, zip, isLacking) => {
    test.skipIf(isLacking)("is told by content, and may have several streams", () => {
      expect(parseStructures(Buffer.concat([zip(text), zip(""), zip(text)]), { filename: "a.sdf" })).toEqual(
        parseStructures(text + text),
      );
    });

    test.skipIf(isLacking)(
      "is refused wherever it is cut short, and never gives other text when a bit is flipped",
      () => {
        const bytes = zip(text);
        for (let end = 10; end < bytes.length; end++)
          expect(() => unzip(bytes.subarray(0, end), "a")).toThrow(
            /^a: the compressed file is (cut short|damaged)/,
          );
        for (let position = 10; position < bytes.length; position++) {
          let outcome: unknown;
          try {
            outcome = Buffer.from(
              unzip(bytes.with(position, bytes[position]! ^ (1 << (position % 8)))),
            ).toString();
          } catch (error) {
            outcome = error;
          }
          if (outcome !== text) expect(outcome).toBeInstanceOf(FormatError);
        }
      },
    );

    test.skipIf(isLacking)("is refused as it passes the limit", () => {
      const bomb = Buffer.concat(Array<Buffer>(2000).fill(zip(Buffer.alloc(2 ** 23, " "))));
      expect(() => parseStructures(bomb)).toThrow("unzipped, it is past the limit of 256 MiB");
    });
  });

  test.skipIf(lacks("bzip2"))("bzip2 gives back any bytes, over runs and blocks", () => {
    const runs = fc.array(fc.tuple(fc.nat(255), fc.oneof(fc.nat(6), fc.nat(600))), { size: "large" });
    fc.assert(
      fc.property(runs, (list) => {
        const bytes = Buffer.concat([
          Buffer.from("."),
          ...list.map(([byte, length]) => Buffer.alloc(length, byte)),
        ]);
        expect(bytes.equals(unzip(bzip2(bytes)))).toBe(true);
      }),
      { numRuns: 25 },
    );
    const long = Buffer.from(Array.from({ length: 30_000 }, (_, k) => Math.sin(k)).join());
    expect(long.equals(unzip(bzip2(long, 1)))).toBe(true);
  });

  test("other archives are named", () => {
    expect(() => parseStructures(Buffer.from("PK\x03\x04..."), { filename: "a.sdf" })).toThrow(
      "packed with zip",
    );
  });
});

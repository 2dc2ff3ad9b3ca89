import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Forcefield, ForcefieldError, makeCanonical, parseFrc, transformNonbond } from "../src/index.js";
import { frc } from "./invented.js";

const make = (text: string | Uint8Array, options = {}) =>
  new Forcefield(parseFrc(text, { filename: "my.frc" }), options);

const VERSIONED = `!MolSSI forcefield 1
#version my.frc 1.0
#define both
1.0 1 quadratic_bond old
2.0 1 quadratic_bond old new absent:optional
#define plain
1.0 1 quadratic_bond old
#quadratic_bond old
> E = K2 (r - R0)^2
1.0  1 a b 1.0 100
1.10 1 b a 1.1 110 ! later than 1.9
1.9  1 a b 1.9 190
3.0  1 a a 1.3 130
#quadratic_bond new
@units R0 nm
@units K2 kJ/mol/nm^2
@scale K2 0.5
2.0\t2\ta a\t0.15 83680
#reference 2
@Author A committee
@Date 2001
Measured, then rounded.
@bibtex @article{key,
title = {{Bonds}}
}`;

describe("a .frc file", () => {
  it("is composed by its #define, at the version asked for", () => {
    const length = (options, ...types) => make(VERSIONED, options).lookUp("bond", ...types)?.values.R0;
    expect(parseFrc(VERSIONED).forcefields).toEqual(["both", "plain"]);
    expect([
      length({}, "a", "b"),
      length({ version: "1.9" }, "a", "b"),
      length({ version: "1" }, "b", "a"),
    ]).toEqual([1.1, 1.9, 1]);
    expect([
      length({}, "a", "a"),
      length({ name: "PLAIN" }, "a", "a"),
      length({ version: "1.10" }, "a", "a"),
    ]).toEqual([1.5, 1.3, undefined]);
    expect(() => make(VERSIONED, { name: "other" })).toThrow(
      'no forcefield "other". It defines both, plain.',
    );
    expect(() => make(VERSIONED, { version: "0.5" })).toThrow("nothing as old as version 0.5");
  });

  it("gives each parameter in our units, with its row and reference", () => {
    const forcefield = make(VERSIONED);
    const { values, row } = forcefield.lookUp("bond", "a", "a");
    expect(values.K2).toBeCloseTo(100, 10);
    expect(row).toEqual({
      label: "new",
      types: ["a", "a"],
      version: "2.0",
      reference: "2",
      file: "my.frc",
      line: 18,
    });
    expect(forcefield.reference(row)).toEqual({
      number: "2",
      author: "A committee",
      date: "2001",
      text: "Measured, then rounded.",
      bibtex: "@article{key,\ntitle = {{Bonds}}\n}",
    });
  });

  it.each([
    ["a BOM and CRLF", Buffer.from(`\uFEFF${VERSIONED.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\uFEFF${VERSIONED}`, "utf16le")],
    ["blank lines and indents", VERSIONED.replaceAll("\n", " \n\n\t")],
    [
      "other letter case",
      VERSIONED.replace(/quadratic_bond|#define|@units R0|@scale/g, (word) => word.toUpperCase()),
    ],
  ])("reads the same with %s", (_, text) => {
    expect(make(text).lookUp("bond", "a", "a").values).toEqual(
      make(VERSIONED).lookUp("bond", "a", "a").values,
    );
  });

  it("includes each file once, even in a circle", () => {
    const files = {
      extra: "#include main\n#charges x\n1.0 1 a 0.5",
      main: "#define d\n1.0 1 charges x\n#include extra\n#include extra\n#include mine missing_ok",
    };
    const include = (path) => files[path] && { filename: path, data: files[path] };
    const { row } = new Forcefield(parseFrc(files.main, { filename: "main", include })).lookUp("charge", "a");
    expect([row.file, row.line]).toEqual(["extra", 3]);
    expect(() => parseFrc("#include gone", { filename: "main" })).toThrow(
      'main, line 1: the included file "gone" was not found',
    );
  });

  it("keeps the order of templates, also those named by numbers, and of replaced ones", () => {
    const entry = (name, smarts, version = "1.0") => `"${name}": {"${version}": {"smarts": ["${smarts}"]}}`;
    const text = `#define d\n1.0 1 templates a b\n#templates a\n{${entry("x", "C")},\n! note\n${entry(20, "N")}, ${entry(3, "O")}}\n#templates b\n{${entry("x", "S", "0.1")}}`;
    expect(make(text).templates.map(({ name, smarts }) => name + smarts)).toEqual(["xS", "20N", "3O"]);
  });

  it("gives ReaxFF's rows", () => {
    const { form, reaxff } = make(
      frc({
        reaxff_general_parameters: "Pboc,1 50 A description",
        reaxff_bond_parameters: "!Version Ref I J De p\nC H 150 -0.5",
      }),
    );
    expect(form).toBe("reaxff");
    expect([...reaxff.values()].flat().map(({ key, values }) => [key, values])).toEqual([
      [["Pboc,1"], { value: 50 }],
      [["C", "H"], { De: 150, p: -0.5 }],
    ]);
  });

  it.each([
    [{ quadratic_bond: "a b 1 2\nb a 1 3" }, /line 5: "a b" has version 1.0 on line 4 too/],
    [{ quadratic_bond: "a b 1,5 2" }, /line 4: R0 is "1,5", which is not a number. Use a decimal point/],
    [{ quadratic_bond: "a b 1.5" }, /line 4: a row of quadratic_bond has 2 types, then R0, K2/],
    [{ quadratic_bond: "@units K2 kJ/mol" }, /line 4: the units of K2/],
    [{ quadratic_bond: "@units K9 kJ/mol" }, /no column "K9". It has R0, K2/],
    [{ quadratic_bond: "@unit K2 kJ/mol" }, /"@unit" means nothing in quadratic_bond/],
    [
      { quadratic_bond: "@units R0 nm\na b 1 2\n@units R0 pm" },
      /line 6: an earlier "@units R0" says otherwise/,
    ],
    [{ bond_increments: "a a 0.1 -0.1" }, /line 4: the two increments differ/],
    [{ "nonbond(12-6)": "@type r-eps" }, /expected one of sigma-eps, rmin-eps, A-B, A\/r-B\/r/],
    [{ "nonbond(12-6)": "@type A-B\na 100 0" }, /line 5: A and B must both be positive/],
    [{ "nonbond(12-6)": "a 3 -0.1" }, /cannot be negative/],
    [{ tabulated_angle: "a b a E 1 2 3 4 0" }, /no "@equation E/],
    [{ equivalence: "a a a" }, /a type and 5 stand-ins, but this has 2/],
    [{ metadata: "ff_form amber" }, /ff_form of test is "amber"/],
    [{ templates: '{\n"a": {"1.0": {"smarts": []}}\n"b": {}}' }, /line 6: the templates are not valid JSON/],
    [{ templates: '{"a": {"smarts": ["C"]}}' }, /"a" in the templates needs an object for each version/],
  ])("refuses %j", (sections, message) => expect(() => make(frc(sections))).toThrow(message));

  it("refuses text that is no forcefield, a missing section, and one that is there twice", () => {
    expect(() => make("water\n3")).toThrow('my.frc, line 1: "water" is in no section');
    expect(() => make("#charges x\n# checked 2024\n1.0 1 a 1")).toThrow(
      'line 2: "# checked 2024" would end the section',
    );
    expect(() => make("")).toThrow('has no "#define"');
    expect(() => make("#define d\n1.0 1 charges x")).toThrow('line 2: there is no section "#charges x"');
    expect(() => make("#charges x\n#charges x")).toThrow('line 2: "#charges x" is already at my.frc, line 1');
  });

  it("is read or refused with a clear error, however it is damaged", () => {
    const edit = fc.tuple(
      fc.nat(VERSIONED.length),
      fc.nat(20),
      fc.string({ unit: fc.constantFrom(..."#@!>\n 1.e-*a{"), maxLength: 4 }),
    );
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
        const text = edits.reduce(
          (old, [at, cut, added]) => old.slice(0, at) + added + old.slice(at + cut),
          VERSIONED,
        );
        try {
          expect(
            Object.values(make(text).lookUp("bond", "a", "a")?.values ?? {}).every(Number.isFinite),
          ).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(ForcefieldError);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe("nonbond forms", () => {
  const energies = {
    "sigma-eps": (s, e, r) => 4 * e * ((s / r) ** 12 - (s / r) ** 6),
    "rmin-eps": (m, e, r) => e * ((m / r) ** 12 - 2 * (m / r) ** 6),
    "A-B": (a, b, r) => a / r ** 12 - b / r ** 6,
    "A/r-B/r": (a, b, r) => (a / r) ** 12 - (b / r) ** 6,
  };
  const between = (min, max) => fc.double({ min, max, noNaN: true });

  it("all give one potential, in a file too", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(energies)),
        between(2, 4),
        between(0.01, 2),
        between(3, 8),
        (form, sigma, eps, r) => {
          const values = transformNonbond([sigma, eps], { form: "sigma-eps" }, { form });
          expect(energies[form](...values, r)).toBeCloseTo(energies["sigma-eps"](sigma, eps, r), 9);
          const read = make(frc({ "nonbond(12-6)": `@type ${form}\na ${values.join(" ")}` })).lookUp(
            "nonbond",
            "a",
          ).values;
          expect([read.sigma, read.eps]).toEqual([expect.closeTo(sigma, 10), expect.closeTo(eps, 10)]);
        },
      ),
    );
  });

  it("convert their units", () => {
    const [sigma, eps] = transformNonbond([4.184e-12, 4.184e-6], {
      form: "A-B",
      units: ["kJ/mol*nm^12", "kJ/mol*nm^6"],
    });
    expect([sigma, eps]).toEqual([expect.closeTo(1, 12), expect.closeTo(0.25, 12)]);
  });
});

describe("look-up", () => {
  const forcefield = make(
    frc({
      equivalence: "x a a a a a\ny -- b b b b",
      auto_equivalence: "p n_ i_ b_ e_ m_ te_ tm_ oe_ om_\nq n_ j_ b_ f_ m_ te_ tm_ oe_ om_",
      "nonbond(12-6)": "a 1 1\nn_ 2 2\n* 3 3",
      bond_increments: "j_ i_ 0.1 -0.2\na a 0 0",
      quartic_angle: "a b a 100 1 2 3\n* y c 101 1 2 3",
      quadratic_angle: "a b a 102 1\nc b a 103 1\n* m_ * 104 1\n*3 m_ e_ 105 1\n*2 m_ f_ 106 1",
      torsion_opls: "* a b c 1 0 0 0\nd a b * 2 0 0 0\n* a b * 3 0 0 0\n* tm_ tm_ * 4 0 0 0",
      improper_opls: "* * c o 21\n* * c * 2\na b c d 5",
      "bond-angle": "c b a 1 2\nd b a 7",
      "end_bond-torsion_3": "d b a * 1 2 3 4 5 6",
      buckingham: "a b 1 1 1\na * 2 1 1\n* c 3 1 1\n* * 4 1 1",
    }),
  );

  it.each([
    ["nonbond", "x", [1, 1], "equivalent"],
    ["nonbond", "p", [2, 2], "automatic"],
    ["nonbond", "y", [3, 3], "explicit wildcard"],
    ["bond increment", "p q", [-0.2, 0.1], "automatic"],
    ["bond increment", "q p", [0.1, -0.2], "automatic"],
    ["angle", "x y x", [100, 1, 2, 3], "equivalent"],
    ["angle", "x y c", [101, 1, 2, 3], "explicit wildcard"],
    ["angle", "a b c", [103, 1], "explicit"],
    ["angle", "p p p", [105, 1], "automatic wildcard"],
    ["angle", "p p q", [106, 1], "automatic wildcard"],
    ["torsion", "d a b c", [2, 0, 0, 0], "explicit wildcard"],
    ["torsion", "c b a d", [2, 0, 0, 0], "explicit wildcard"],
    ["torsion", "x x y y", [3, 0, 0, 0], "equivalent wildcard"],
    ["torsion", "p q p q", [4, 0, 0, 0], "automatic wildcard"],
    ["out-of-plane", "o c a b", [21], "explicit wildcard"],
    ["out-of-plane", "d c b a", [5], "explicit"],
    ["out-of-plane", "a c a a", [2], "explicit wildcard"],
    ["bond-angle", "a b c", [2, 1], "explicit"],
    ["bond-angle", "a b d", [7, 7], "explicit"],
    ["end bond-torsion", "d b a z", [1, 2, 3, 4, 5, 6], "explicit wildcard"],
    ["end bond-torsion", "z a b d", [4, 5, 6, 1, 2, 3], "explicit wildcard"],
    ["pair", "c a", [2, 1, 1], "explicit wildcard"],
    ["pair", "b c", [3, 1, 1], "explicit wildcard"],
    ["pair", "z z", [4, 1, 1], "explicit wildcard"],
  ])("finds the %s %s", (term, types, values, route) => {
    const found = forcefield.lookUp(term, ...types.split(" "));
    expect([Object.values(found.values), found.route + (found.wildcard ? " wildcard" : "")]).toEqual([
      values,
      route,
    ]);
  });

  it("finds nothing where there is no row, and takes no increment by plain equivalence", () => {
    expect([forcefield.lookUp("bond", "a", "b"), forcefield.lookUp("bond increment", "x", "x")]).toEqual([
      undefined,
      undefined,
    ]);
    expect(() => forcefield.lookUp("bond", "a")).toThrow("takes 2 atom types");
  });

  it("puts a torsion in one order from either end", () => {
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom("*", "C", "c", "c'", "h*"), { minLength: 4, maxLength: 4 }),
        (types) => {
          expect(makeCanonical("torsion", types.toReversed()).types).toEqual(
            makeCanonical("torsion", types).types,
          );
        },
      ),
    );
  });
});

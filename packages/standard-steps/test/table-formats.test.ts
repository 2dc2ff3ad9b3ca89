import { readFileSync } from "node:fs";
import { Table } from "@seamm-ts/seamm-core";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { formatOf } from "../src/table/formats/index.js";

const EXTENSIONS = [".csv", ".tsv", ".json", ".xlsx", ".txt"];
const formats = Object.fromEntries(
  await Promise.all(EXTENSIONS.map(async (name) => [name, await formatOf(name)()])),
);
const bytesOf = (data) => (typeof data === "string" ? new TextEncoder().encode(data) : data);
const fixture = (name) => readFileSync(new URL(`fixtures/tables/${name}`, import.meta.url));
const cellsOf = (table) => Object.fromEntries(table.columns.map(({ name, cells }) => [name, cells]));
const textTable = (texts) => Table.from("t", [{ name: "name", type: "string", cells: texts }]);

function read(data, extension = ".csv") {
  const warnings = [];
  const table = formats[extension].read(bytesOf(data), {
    name: "t",
    note() {},
    warn: (text) => warnings.push(text),
  });
  return { table, cells: cellsOf(table), warnings };
}

describe("delimited text", () => {
  const plain = "SMILES,n,mass\nN,4,17.031\nNO,5,1033.5\n";
  it.each([
    ["plain", plain],
    ["a BOM and CRLF", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${plain.replaceAll(",", "\t")}`, "utf16le")],
    ["decimal commas", "SMILES;n;mass\nN;4;17,031\nNO;5;1.033,5\n"],
    ["quoted decimal commas", 'SMILES,n,mass\nN,4,"17,031"\nNO,5,"1033,5"\n'],
    ["thousands", 'SMILES,n,mass\nN,4,17.031\nNO,5,"1,033.5"\n'],
    ["thousands with spaces", "SMILES;n;mass\nN;4;17,031\nNO;5;1\u202f033,5\n"],
    ["a sep= line", `sep=|\n${plain.replaceAll(",", "|")}`],
    ["a title", `Solvents, first batch\n\n${plain}`],
    ["a title with no gap", `Solvents\n${plain}`],
    ["padded rows", ",Solvents,,,\n,,,,\n,SMILES,n,mass,\n,N,4,17.031,\n,,,,\n\n,NO,5,1033.5,\n,,,,"],
    ["quotes on everything", `${plain.replace(/[^,\n]+/g, '"$&"')}"","",""\n`],
    ["spaces", plain.replaceAll(",", " , ")],
  ])("reads %s", (_, data) => {
    for (const extension of [".csv", ".txt"])
      expect(read(data, extension)).toMatchObject({
        cells: { SMILES: ["N", "NO"], n: [4n, 5n], mass: [17.031, 1033.5] },
        warnings: [],
      });
  });

  it.each([
    [["N", "NO", "F", "Y"]],
    [["NaN", "NA", "None"]],
    [["64-17-5", "50-00-0"]],
    [["007", "12"]],
    [["1E5", "2E3", "12"]],
    [["1,2-dichloroethane", "1,4-dioxane"]],
    [["N,N-dimethylaniline", "N,N-dimethylformamide"]],
    [["acetic acid, glacial", "ethanol", "a, b; c"]],
    [["InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3", "InChI=1S/C2H7N/c1-2-3/h2-3H2,1H3"]],
    [["[C,N]O", "[C,S]O"]],
  ])("keeps the single column %j as text", (values) => {
    for (const heading of ["name", "label"])
      expect(read([heading, ...values].join("\n")).cells).toEqual({ [heading]: values });
  });

  it("types a column by all of its cells", () => {
    expect(read('a,b,c,d,e\n1E5,NaN,TRUE,9007199254740993,"x\n""y"""\n2.5,−1,,1,\n').cells).toEqual({
      a: [1e5, 2.5],
      b: [null, -1n],
      c: [true, null],
      d: [9007199254740993n, 1n],
      e: ['x\n"y"', ""],
    });
  });

  it.each([
    ['a,n\nx,5\ny,"1,234"', { n: ["5", "1,234"] }, /line 3: "1,234" in the column "n".*kept as text.*\.xlsx/],
    ["a;n\nx;1,234", { n: [1.234] }, /line 2: "1,234".*read as 1.234/],
    ["a;n\nx;1.234", { n: [1.234] }, /line 2: "1.234".*read as 1.234/],
    ["a;n\n0,5;1.234", { n: [1234n] }, /read as 1234, since other columns have a decimal comma/],
    ['a,n\nx,"1,2"\ny,"1,4"', { n: ["1,2", "1,4"] }, /could be a list or a number/],
    ["a,n\nx,1\ny,2\nz,3O", { n: ["1", "2", "3O"] }, /line 4: "3O".*not a plain number/],
    ["a;n\nx;1.5\ny;2,5", { n: ["1.5", "2,5"] }, /line 3: "2,5".*use one mark/],
    ["a,a,\nx,y,1", { a: ["x"], "a.1": ["y"], "Unnamed: 2": [1n] }, /column 2 has a repeated heading/],
    [",a\n0,x", { "Unnamed: 0": [0n], a: ["x"] }, /column 1 has no heading/],
    ["CCO,1\nCC,2", { CCO: ["CC"] }, /line 1 is taken as the header, though it holds the number 1/],
    ["a,n\nx,(1.5)", { n: ["(1.5)"] }, /not a plain number/],
    ["a,n\nx,1\nTotal,1", { n: [1n, 1n] }, /line 3 starts with "Total"/],
    [Buffer.from("a\néthanol", "latin1"), { a: ["éthanol"] }, /line 2: .*Windows-1252/],
    ["a,n\nx,1\ny", { n: [1n, null] }, /line 3 has 1 field/],
  ])("warns where it has to assume (%#)", (data, cells, warning) => {
    expect(read(data)).toMatchObject({ cells, warnings: [expect.stringMatching(warning)] });
  });

  it.each([
    ["name,n\nwater,1\n1,4-dioxane,2\nbenzene,3", /line 3 has 3 fields.*Put quotes around/],
    ["name,n\n1,4-dioxane,2\n1,3-dioxane,2", /line 2 has 3 fields/],
    ['name,n\n"a\nb",1\n"c,2\n', /line 4: a field that starts with a quote/],
    ["\n\n", /it is empty/],
    [fixture("openpyxl.xlsx"), /is a workbook/],
    [`sep=,\n${"a,".repeat(20_000)}`, /more than 16,384 columns/],
  ])("refuses what it cannot read (%#)", (data, message) => {
    expect(() => read(data)).toThrow(message);
  });

  it("refuses a file past the limit before it reads any", () => {
    const reader = { name: "t", note() {}, warn() {} };
    expect(() => formats[".csv"].read(new Uint8Array(2 ** 28 + 1), reader)).toThrow(/more than 256 MiB/);
  });

  it("quotes numbers that are text only where reading them as numbers would lose something", () => {
    expect(formats[".csv"].write(textTable(["1", "2.5"]))).toBe("name\n1\n2.5\n");
    expect(formats[".csv"].write(textTable(["1", "2.50"]))).toBe('name\n"1"\n"2.50"\n');
  });

  it("writes no text that a spreadsheet would run", () => {
    expect(
      formats[".csv"].write(textTable(["=1+1", "@SUM(A1)", "-5.5", " +cmd", "a;=1", "'=1", "5'-AMP"])),
    ).toBe(`name\n'=1+1\n'@SUM(A1)\n-5.5\n' +cmd\n"a;'=1"\n''=1\n5'-AMP\n`);
  });
});

// The layouts are those of pandas 1.5's to_json and to_string.
describe("files from pandas", () => {
  const expected = { "system name": ["acetic acid", "water"], n: [8n, 3n], "total energy": [-14.5, -5] };
  const rows = [
    '{"system name":"acetic acid","n":8,"total energy":-14.5}',
    '{"system name":"water","n":3,"total energy":-5.0}',
  ];
  const fields =
    '{"name":"system name","type":"string"},{"name":"n","type":"integer"},{"name":"total energy","type":"number"}';
  const numbered = rows.map((row, index) => row.replace("{", `{"index":${index},`));

  it.each([
    `[${rows}]`,
    `${rows.join("\n")}\n`,
    `{"0":${rows[0]},"1":${rows[1]}}`,
    `{"schema":{"fields":[${fields}],"pandas_version":"1.4.0"},"data":[${rows}]}`,
    `{"schema":{"fields":[{"name":"index","type":"integer"},${fields}],"primaryKey":["index"]},"data":[${numbered}]}`,
    '{"columns":["system name","n","total energy"],"index":[0,1],"data":[["acetic acid",8,-14.5],["water",3,-5.0]]}',
    '{"system name":{"0":"acetic acid","1":"water"},"n":{"0":8,"1":3},"total energy":{"0":-14.5,"1":-5.0}}',
  ])("reads JSON (%#)", (text) => {
    expect(read(text, ".json").cells).toEqual(expected);
  });

  it("keeps an index", () => {
    const text = `{"schema":{"fields":[${fields}],"primaryKey":["system name"]},"data":[${rows}]}`;
    expect(read(text, ".json").table.indexColumn).toBe("system name");
    expect(read('{"n":{"water":3}}', ".json").cells).toEqual({ index: ["water"], n: [3n] });
  });

  it("names the line of bad JSON", () => {
    expect(() => read('[\n{"a": 1,}]', ".json")).toThrow(/line 2/);
    expect(() => read("[1, 2]", ".json")).toThrow(/holds no table/);
  });

  it.each([
    "system name  n  total energy\nacetic acid  8         -14.5\n      water  3          -5.0",
    "             n  total energy\nsystem name                 \nacetic acid  8         -14.5\nwater        3          -5.0",
    "Results\n\nsystem name  n  total energy\n-----------  -  ------------\nacetic acid  8  -14.5\nwater        3  -5.0\n",
  ])("reads aligned text (%#)", (text) => {
    expect(read(text, ".txt").cells).toEqual(expected);
  });

  it("warns where one space may or may not part two columns", () => {
    expect(read("system name  n\nacetic acid  8\nwater        30", ".txt").warnings).toEqual([
      expect.stringMatching(/"system name" is read as two columns/),
    ]);
  });

  it("reads words that do not line up", () => {
    expect(read("SMILES n\nC 5\nCCCCCCO 21", ".txt").cells).toEqual({
      SMILES: ["C", "CCCCCCO"],
      n: [5n, 21n],
    });
  });
});

describe("XLSX", () => {
  const expected = {
    SMILES: ["N", "NO"],
    id: ["007", "12"],
    mass: [17.031, 33],
    dry: [true, false],
    bought: ["2024-03-01", "2023-12-31T14:30:00"],
    lot: ["007", "120"],
  };
  const edited = (name, part, edit) => {
    const parts = unzipSync(fixture(name));
    return zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) });
  };

  it("reads LibreOffice's, with the values of formulas", () => {
    expect(read(fixture("libreoffice.xlsx"), ".xlsx").cells).toEqual({ ...expected, twice: [34.062, 66] });
  });

  it("reads openpyxl's, and says that its formulas have no values", () => {
    const { cells, warnings } = read(fixture("openpyxl.xlsx"), ".xlsx");
    expect(cells).toEqual({ ...expected, twice: ["", ""] });
    expect(warnings).toEqual([expect.stringMatching(/cell E4, like 1 more, has no stored value/)]);
  });

  it("reads rich text, errors and cells without references", () => {
    const sheet =
      '<x:worksheet xmlns:x="x"><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:r><x:t>E</x:t></x:r><x:r><x:t>h</x:t></x:r>' +
      '<x:rPh><x:t>no</x:t></x:rPh></x:is></x:c></x:row><x:row><x:c t="e"><x:v>#DIV/0!</x:v></x:c></x:row>' +
      "<x:row><x:c><x:v>1.5E-3</x:v></x:c></x:row></x:sheetData></x:worksheet>";
    expect(
      read(
        edited("openpyxl.xlsx", "xl/worksheets/sheet1.xml", () => sheet),
        ".xlsx",
      ).cells,
    ).toEqual({ Eh: [null, 0.0015] });
  });

  it("counts dates from 1904 where a workbook does", () => {
    const data = edited("libreoffice.xlsx", "xl/workbook.xml", (xml) =>
      xml.replace('date1904="false"', 'date1904="true"'),
    );
    expect(read(data, ".xlsx").cells.bought[0]).toBe("2028-03-02");
  });

  it("refuses a part that unzips past the limit, or past its stated size", () => {
    const withSize = (size) => {
      const data = Buffer.from(formats[".xlsx"].write(textTable(["a"])));
      data.writeUInt32LE(size, data.lastIndexOf("PK\x01\x02") + 24);
      return data;
    };
    expect(() => read(withSize(2 ** 31), ".xlsx")).toThrow(/1024 MiB once unzipped/);
    expect(() => read(withSize(2 ** 27), ".xlsx")).toThrow(/more than 200 times its size/);
    expect(() => read(withSize(10), ".xlsx")).toThrow(/longer than it says/);
  });

  it("writes text as text", () => {
    const sheet = strFromU8(
      unzipSync(formats[".xlsx"].write(textTable(["=1+1"])))["xl/worksheets/sheet1.xml"],
    );
    expect(sheet).toContain('t="inlineStr"><is><t xml:space="preserve">=1+1</t>');
    expect(() => formats[".xlsx"].write(textTable(["x".repeat(40_000)]))).toThrow(/save as CSV/);
  });

  it("reads a damaged file right or not at all", () => {
    const whole = fixture("libreoffice.xlsx");
    const { cells } = read(whole, ".xlsx");
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), (position, flip) => {
        const data = Uint8Array.from(whole, (byte, at) => (at === position ? byte ^ flip : byte));
        let outcome: unknown;
        try {
          outcome = read(data, ".xlsx").cells;
        } catch (error) {
          return void expect(error.message).toMatch(/damaged|not an \.xlsx|limit/);
        }
        expect(outcome).toEqual(cells);
      }),
    );
  });
});

describe.each(EXTENSIONS)("a table saved as %s", (extension) => {
  const pieces = [
    ..."ab1057 ,;.|\t\n\"'=+-@_<&\\é😀",
    "NaN",
    "True",
    "inf",
    "1E5",
    "1,234",
    "_x000A_",
    "---",
  ];
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }),
    fc.constantFrom("", "1.50", "1,5", "-2", "NA", "a b"),
  );
  const values = {
    string: text,
    integer: fc.option(fc.bigInt({ min: -(10n ** 14n), max: 10n ** 14n })),
    float: fc.option(fc.double({ noNaN: true, noDefaultInfinity: true })),
    boolean: fc.option(fc.boolean()),
  };
  const tables = fc.integer({ min: 0, max: 4 }).chain((length) =>
    fc.uniqueArray(
      fc.constantFrom(...Object.keys(values)).chain((type) =>
        fc.record({
          name: text.filter((name) => name.trim() !== ""),
          type: fc.constant(type),
          cells: fc.array(values[type], { minLength: length, maxLength: length }),
        }),
      ),
      { minLength: 1, maxLength: 4, selector: ({ name }) => name },
    ),
  );

  const isPlainNumbers = ({ type, cells }) =>
    type === "string" &&
    cells.some(Boolean) &&
    cells.every((cell) => /^(-?(\d+(\.\d*[1-9]|\.0)?|inf))?$/.test(cell));

  it("reads back the same", () => {
    fc.assert(
      fc.property(tables, (columns) => {
        fc.pre(extension === ".json" || extension === ".xlsx" || !columns.some(isPlainNumbers));
        const { table } = read(formats[extension].write(Table.from("t", columns)), extension);
        // A column without values has no type to show.
        const typed = columns.map(({ name, type, cells }) =>
          cells.every((cell) => cell === null) ? [name, "string", cells.map(() => "")] : [name, type, cells],
        );
        expect(table.columns.map(({ name, type, cells }) => [name, type, cells])).toEqual(typed);
      }),
      { numRuns: 300 },
    );
  });

  it("gives a table or a plain error when it is damaged", () => {
    fc.assert(
      fc.property(
        tables,
        fc.nat(),
        fc.nat(20),
        fc.uint8Array({ maxLength: 4 }),
        (columns, place, cut, noise) => {
          const whole = [...bytesOf(formats[extension].write(Table.from("t", columns)))];
          const data = Uint8Array.from(whole.toSpliced(place % whole.length, cut, ...noise));
          let table: Table;
          try {
            table = read(data, extension).table;
          } catch (error) {
            return void expect(error.name).toMatch(/^(Json)?Error$/);
          }
          for (const { cells } of table.columns) expect(cells).toHaveLength(table.length);
        },
      ),
    );
  });
});

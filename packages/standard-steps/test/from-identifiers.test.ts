import { Flowchart } from "@seamm-ts/seamm-core";
import { checkFlowchart, run } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { fault, servePubChem } from "../../molsystem/test/pubchem-server.js";
import { fromSmiles } from "../src/index.js";

type Values = Parameters<typeof fromSmiles>[0];

async function start(override?: Parameters<typeof servePubChem>[0]) {
  const { baseUrl, asked } = await servePubChem(override);
  const warnings: string[] = [];
  const options = {
    cwd: scratch(),
    environment: { SEAMM_PUBCHEM_URL: baseUrl },
    onWarning: (text: string) => warnings.push(text),
  };
  const chart = (values: Values): Flowchart => new Flowchart().add(fromSmiles(values));
  return {
    asked,
    warnings,
    build: async (values: Values) => (await run(chart(values), options)).configuration!,
    check: async (values: Values) =>
      (await checkFlowchart(chart(values), options)).map(({ message }) => message),
  };
}

describe("FromSMILES with other notations", () => {
  it("builds an InChI without PubChem", async () => {
    const { build, asked } = await start();
    const smiles = "InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1";
    const { system, name } = await build({ smiles, configurationName: "use InChI" });
    expect([system.name, name, asked]).toEqual(["C[C@H](N)C(=O)O", smiles, []]);
  });

  it.each([
    [{ smiles: "water", notation: "name" }, "name/water/cids/JSON"],
    [{ smiles: "XLYOFNOQVPJJNP-UHFFFAOYSA-N" }, "inchikey/XLYOFNOQVPJJNP-UHFFFAOYSA-N/cids/JSON"],
  ] as const)("takes PubChem's structure for %j", async (values, path) => {
    const { build, asked } = await start();
    const { system, structure, properties } = await build(values);
    expect([system.name, structure.coordinates[4], properties.get("PubChem CID")?.value]).toEqual([
      "O",
      0.76,
      962,
    ]);
    expect(asked[0]!.path).toBe(path);
  });

  it("builds a compound that has no 3D record, and says so", async () => {
    const { build, warnings } = await start();
    expect((await build({ smiles: "table salt", notation: "name" })).system.name).toBe("[Cl-].[Na+]");
    expect(warnings).toEqual([expect.stringContaining("no 3D structure")]);
  });

  it("uses the IUPAC name, or else the SMILES", async () => {
    const { build, warnings } = await start();
    expect((await build({ smiles: "O", systemName: "use IUPAC name" })).system.name).toBe("oxidane");
    expect((await build({ smiles: "OCC", configurationName: "use IUPAC name" })).name).toBe("CCO");
    expect(warnings).toEqual([expect.stringContaining("no IUPAC name for CCO")]);
  });

  it("asks nothing in a check, or for text that is not a SMILES", async () => {
    const { build, check, asked } = await start();
    expect(await check({ smiles: "water", notation: "name", systemName: "use IUPAC name" })).toEqual([]);
    expect(await check({ smiles: "XLYOFNOQVPJJNP-UHFFFAOYSA-N" })).toEqual([]);
    expect(await check({ smiles: "water", notation: "InChIKey" })).toEqual([
      expect.stringContaining("not an InChIKey"),
    ]);
    expect(await check({ smiles: "InChI=1S/junk" })).toEqual([
      expect.stringContaining("Cannot read the InChI"),
    ]);
    await expect(build({ smiles: "water" })).rejects.toThrow('set the notation to "name"');
    expect(asked).toEqual([]);
  });

  it("tells an unknown name from a failure of the service", async () => {
    const values = { smiles: "watr", notation: "name" } as const;
    await expect((await start()).build(values)).rejects.toThrow('no compound with the name "watr"');
    await expect((await start(() => fault(500, "ServerError"))).build(values)).rejects.toThrow("status 500");
  });
});

import { describe, expect, it } from "vitest";
import { structureFromSmiles, toSmiles } from "../src/chemistry/index.js";
import { PubChem, PubChemError, type PubChemOptions } from "../src/pubchem/index.js";
import { type Answer, fault, servePubChem } from "./pubchem-server.js";

async function start(override?: Parameters<typeof servePubChem>[0], options: PubChemOptions = {}) {
  const { baseUrl, asked } = await servePubChem(override);
  const warnings: string[] = [];
  const onWarning = (text: string): number => warnings.push(text);
  return {
    pubchem: new PubChem({ baseUrl: `${baseUrl}/`, retryDelay: 1, ...options }),
    asked,
    warnings,
    onWarning,
  };
}

const table = (row: object): Answer => ({ body: { PropertyTable: { Properties: [row] } } });

describe("looking up", () => {
  it.each([
    [962, []],
    ["962", []],
    ["water", ["GET name/water/cids/JSON "]],
    ["xlyofnoqvpjjnp-uhfffaoysa-n", ["GET inchikey/XLYOFNOQVPJJNP-UHFFFAOYSA-N/cids/JSON "]],
    ["O", ["POST smiles/cids/JSON smiles=O"]],
    ["InChI=1S/H2O/h1H2", ["POST inchi/cids/JSON inchi=InChI%3D1S%2FH2O%2Fh1H2"]],
    ["a/b #1+2", ["POST name/cids/JSON name=a%2Fb%20%231%2B2"]],
  ])("finds water as %s", async (identifier, first) => {
    const { pubchem, asked } = await start();
    const water = await pubchem.structure(identifier);
    expect(asked.map(({ method, path, body }) => `${method} ${path} ${body}`)).toEqual([
      ...first,
      "GET cid/962/SDF?record_type=3d ",
    ]);
    expect([water.coordinates[4], water.properties]).toEqual([
      0.76,
      [{ name: "PubChem CID", type: "int", value: 962 }],
    ]);
  });

  it("sends every SMILES whole", async () => {
    const { pubchem, asked } = await start();
    const texts = ["C/C=C/C", "CC#N", "[Na+].[Cl-]"];
    expect(await Promise.all(texts.map((text) => pubchem.cids(text)))).toEqual([[62695], [], [5234]]);
    expect(asked.map(({ body }) => new URLSearchParams(body).get("smiles")).sort()).toEqual(texts);
    expect(asked[0]!.type).toBe("application/x-www-form-urlencoded");
  });

  it("gives a structure's CID and IUPAC name, or the fallback", async () => {
    const { pubchem } = await start();
    const [water, salt, methane] = await Promise.all(
      ["O", "[Na+].[Cl-]", "C"].map((text) => structureFromSmiles(text)),
    );
    expect([await pubchem.cid(water!), await pubchem.cid(methane!)]).toEqual([962, undefined]);
    expect([await pubchem.iupacName(water!), await pubchem.iupacName(salt!)]).toEqual(["oxidane", undefined]);
    expect(await pubchem.iupacName(methane!, { fallback: "gas" })).toBe("gas");
  });

  it("warns when a name fits several compounds", async () => {
    const { pubchem, warnings, onWarning } = await start((_, k) =>
      k === 0 ? { body: { IdentifierList: { CID: [962, 5234] } } } : undefined,
    );
    expect((await pubchem.structure("brine", { onWarning })).atomicNumbers).toHaveLength(3);
    expect(warnings).toEqual([expect.stringContaining("(CID 962, 5234). The first is taken")]);
  });

  it("refuses bad identifiers and settings before any request", async () => {
    const { pubchem, asked } = await start();
    await expect(pubchem.structure(" ")).rejects.toThrow("must have from 1");
    await expect(pubchem.structure(-1)).rejects.toThrow("not a valid CID");
    await expect(pubchem.cids("water", { namespace: "inchikey" })).rejects.toThrow("not a valid InChIKey");
    expect(() => new PubChem({ baseUrl: "no address" })).toThrow("http or https URL");
    expect(asked).toEqual([]);
  });
});

describe("fallbacks", () => {
  it.each([
    [{ SMILES: "C/C=C/C", ConnectivitySMILES: "CC=CC" }, "C/C=C/C", false],
    [{ CanonicalSMILES: "CC=CC", IsomericSMILES: "C/C=C\\C" }, "C/C=C\\C", false],
    [{ ConnectivitySMILES: "CCO" }, "CCO", true],
    [{ CanonicalSMILES: "CCO" }, "CCO", true],
  ])("builds a compound without a 3D record from %j", async (row, smiles, lossy) => {
    const { pubchem, warnings, onWarning } = await start(({ path }) =>
      path.includes("property") ? table(row) : undefined,
    );
    expect(await toSmiles(await pubchem.structure(62695, { onWarning }))).toBe(smiles);
    expect(warnings).toEqual([expect.stringContaining("no 3D structure for CID 62695")]);
    expect(warnings[0]!.includes("leaves out any stereochemistry")).toBe(lossy);
  });

  it("asks by the old name if the new is refused, and takes 501 for no 3D record", async () => {
    const answers = [fault(501, "Unimplemented"), fault(400, "BadRequest"), table({ IsomericSMILES: "N" })];
    const { pubchem, asked } = await start((_, k) => answers[k]);
    expect(await toSmiles(await pubchem.structure(222))).toBe("N");
    expect(asked.slice(1).map(({ path }) => path)).toEqual([
      "cid/222/property/SMILES/JSON",
      "cid/222/property/IsomericSMILES/JSON",
    ]);
  });

  it("builds what PubChem lacks from the fallback or the SMILES", async () => {
    const { pubchem, warnings, onWarning } = await start();
    expect(await toSmiles(await pubchem.structure("CC#N", { onWarning }))).toBe("CC#N");
    expect(await toSmiles(await pubchem.structure("unheard of", { fallback: "CO", onWarning }))).toBe("CO");
    expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/has no compound.*is built from/)));
    await expect(pubchem.structure("unheard of")).rejects.toThrow('no compound with the name "unheard of"');
    await expect(pubchem.structure(7)).rejects.toThrow('no compound with the CID "7"');
  });

  it("uses the fallback when there is no answer, but not when stopped", async () => {
    const { pubchem, warnings, onWarning } = await start(() => fault(500, "ServerError"));
    expect(await toSmiles(await pubchem.structure("water", { fallback: "O", onWarning }))).toBe("O");
    expect(warnings[0]).toContain("status 500 (PUGREST.ServerError: No good)");
    const signal = AbortSignal.abort(new Error("enough"));
    await expect(pubchem.structure("water", { fallback: "O", signal })).rejects.toThrow("enough");
  });
});

describe("the service", () => {
  const busy = { status: 503, body: "<html>Too many requests</html>" };

  it("is asked again when busy or not finished", async () => {
    const answers = [
      busy,
      { status: 202, body: "" },
      { status: 202, body: { Waiting: { ListKey: "77" } } },
      { body: { IdentifierList: { CID: [5] } } },
    ];
    const { pubchem, asked } = await start((_, k) => answers[k]);
    expect(await pubchem.cids("water")).toEqual([5]);
    expect(asked.map(({ path }) => path)).toEqual([
      ...Array(3).fill("name/water/cids/JSON"),
      "listkey/77/cids/JSON",
    ]);
  });

  it.each([
    [busy, "was busy at each of 2 tries"],
    [fault(504, "Timeout"), "status 504"],
    [{ status: 404, body: "<!DOCTYPE html>" }, "status 404"],
    [{ body: "<html>Sign in</html>" }, "not JSON"],
    [{ body: {} }, "no list of CIDs"],
    [{ body: " ".repeat(2 ** 24 + 1) }, "larger than 16 MiB"],
  ])("is never taken to have said 'not found' when it fails (%#)", async (answer, message) => {
    const { pubchem } = await start(() => answer, { retries: 1 });
    const error = await pubchem.structure("O").catch((caught: Error) => caught);
    expect(error).toBeInstanceOf(PubChemError);
    expect(error).toMatchObject({ message: expect.stringContaining(message) });
  });

  it("is given up on after the time-out, or when the caller stops", async () => {
    const { pubchem } = await start(() => "silent", { timeout: 50 });
    await expect(pubchem.cids(962)).rejects.toThrow("did not answer within 0.05 s");
    for (const answer of ["silent", busy] as const) {
      const controller = new AbortController();
      const stopping = await start(
        () => {
          setTimeout(() => controller.abort(new Error("enough")), 20);
          return answer;
        },
        { retryDelay: 1e6, timeout: 1e6 },
      );
      await expect(stopping.pubchem.cids(962, { signal: controller.signal })).rejects.toThrow("enough");
    }
  });

  // These are lower bounds on waits, which a slow machine cannot break.
  it("gets at most five requests a second from all clients, and fewer from yellow", async () => {
    const yellow =
      "Request Count status: Green (9%), Request Time status: Yellow (60%), Service status: Green (20%)";
    const { baseUrl, asked } = await servePubChem((_, k) =>
      k === 6 ? { ...fault(404, "NotFound"), headers: { "X-Throttling-Control": yellow } } : undefined,
    );
    const ask = (): Promise<number[]> => new PubChem({ baseUrl }).cids(962);
    const begun = performance.now();
    await Promise.all(Array.from({ length: 6 }, ask));
    expect(asked[5]!.time - begun).toBeGreaterThan(1000);
    const slowed = performance.now();
    await ask();
    await ask();
    expect(asked[7]!.time - slowed).toBeGreaterThan(1000);
  });
});

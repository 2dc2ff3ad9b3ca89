// A stand-in for PubChem on the loopback address, which knows a few compounds and records what it is asked.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

export interface Asked {
  readonly method: string;
  /** What follows `/compound/`. */
  readonly path: string;
  readonly body: string;
  readonly type: string | undefined;
  readonly time: number;
}

export interface Answer {
  readonly status?: number;
  readonly body?: string | object;
  readonly headers?: Record<string, string>;
}

const WATER_SDF = `962
  test          3D

  3  2  0     0  0  0  0  0  0999 V2000
    0.0000    0.0000    0.1000 O   0  0  0  0  0  0  0  0  0  0  0  0
    0.0000    0.7600    0.6900 H   0  0  0  0  0  0  0  0  0  0  0  0
    0.0000   -0.7600    0.6900 H   0  0  0  0  0  0  0  0  0  0  0  0
  1  2  1  0  0  0  0
  1  3  1  0  0  0  0
M  END
> <PUBCHEM_COMPOUND_CID>
962

$$$$
`;

const COMPOUNDS = [
  {
    CID: 962,
    SMILES: "O",
    IUPACName: "oxidane",
    sdf: WATER_SDF,
    known: ["water", "XLYOFNOQVPJJNP-UHFFFAOYSA-N", "InChI=1S/H2O/h1H2", "a/b #1+2"],
  },
  { CID: 5234, SMILES: "[Na+].[Cl-]", known: ["table salt", "FAPWRFPIFSIZLT-UHFFFAOYSA-M"] },
  { CID: 62695, SMILES: "C/C=C/C", IUPACName: "(E)-but-2-ene", known: [] },
];

export const fault = (status: number, code: string): Answer => ({
  status,
  body: { Fault: { Code: `PUGREST.${code}`, Message: "No good" } },
});

function usualAnswer({ method, path, body }: Asked): Answer {
  const [namespace = "", ...rest] = path.split("/");
  const identifier =
    method === "POST" ? new URLSearchParams(body).get(namespace)! : decodeURIComponent(rest.shift()!);
  const found = COMPOUNDS.find(({ CID, SMILES, known }) =>
    [String(CID), SMILES, ...known].includes(identifier),
  );
  if (rest[0] === "cids" && (found || namespace === "smiles"))
    return { body: { IdentifierList: { CID: [found?.CID ?? 0] } } };
  if (found?.sdf && rest[0] === "SDF?record_type=3d") return { body: found.sdf };
  if (!found || rest[0] !== "property") return fault(404, "NotFound");
  return {
    body: { PropertyTable: { Properties: [{ CID: found.CID, [rest[1]!]: found[rest[1] as "SMILES"] }] } },
  };
}

/** Serves until the calling test ends. `override` may answer in its place, or say `silent` for no answer at all. */
export async function servePubChem(
  override: (asked: Asked, index: number) => Answer | "silent" | undefined = () => undefined,
): Promise<{ baseUrl: string; asked: Asked[] }> {
  const asked: Asked[] = [];
  const server = createServer(async (request, response) => {
    const time = performance.now();
    let body = "";
    for await (const part of request) body += part;
    const path = request.url!.replace("/rest/pug/compound/", "");
    const latest = { method: request.method!, path, body, type: request.headers["content-type"], time };
    const answer = override(latest, asked.push(latest) - 1) ?? usualAnswer(latest);
    if (answer === "silent") return;
    response.writeHead(answer.status ?? 200, answer.headers);
    response.end(typeof answer.body === "object" ? JSON.stringify(answer.body) : answer.body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/rest/pug`, asked };
}

import type { PubChem } from "@seamm-ts/molsystem/pubchem";
import { messageOf } from "../errors.js";
import type { StepContext } from "../steps/context.js";

/** A client for the address in `SEAMM_PUBCHEM_URL`, or else for PubChem's own. The job cites PubChem. */
export async function pubChemFor(context: StepContext): Promise<PubChem> {
  const { PubChem } = await import("@seamm-ts/molsystem/pubchem");
  context.cite({
    key: "PubChem",
    authors: ["Kim, Sunghwan", "others"],
    title: "PubChem 2023 update",
    journal: "Nucleic Acids Research",
    year: 2023,
    volume: "51",
    pages: "D1373-D1380",
    doi: "10.1093/nar/gkac956",
  });
  try {
    return new PubChem({ baseUrl: context.environment.SEAMM_PUBCHEM_URL?.trim() || undefined });
  } catch (cause) {
    throw new Error(`SEAMM_PUBCHEM_URL: ${messageOf(cause)}`, { cause });
  }
}

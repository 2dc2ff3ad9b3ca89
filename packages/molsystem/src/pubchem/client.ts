import { type FromSmilesOptions, structureFromSmiles } from "../chemistry/from-smiles.js";
import { canonicalSmiles, toInchiKey } from "../chemistry/identifiers.js";
import { structureFromInchi } from "../chemistry/inchi/read.js";
import { quote } from "../chemistry/read-smiles.js";
import { parseStructures } from "../formats/index.js";
import type { Structure } from "../structure.js";
import { Connection, PubChemError, type PubChemOptions, type Request } from "./connection.js";

export type PubChemNamespace = "cid" | "name" | "smiles" | "inchi" | "inchikey";

export interface PubChemLookup {
  /** What the identifier is. By default it is the first of a CID, InChI, InChIKey, SMILES and name that it can be. */
  readonly namespace?: PubChemNamespace;
  /** Stops the request, which rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface PubChemStructureOptions extends PubChemLookup, FromSmilesOptions {
  /** A SMILES or InChI to build from if PubChem has no such compound, or gives no answer. */
  readonly fallback?: string;
  /** Told when the structure is built here, or is the first of several that match. */
  readonly onWarning?: (message: string) => void;
}

const NOUNS = { cid: "CID", name: "name", smiles: "SMILES", inchi: "InChI", inchikey: "InChIKey" };
const FORMS: Partial<Record<PubChemNamespace, RegExp>> = {
  cid: /^[1-9]\d{0,14}$/,
  inchi: /^InChI=1S?\/\S+$/i,
  inchikey: /^(InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]$/i,
};
const LONGEST_IDENTIFIER = 30_000;

interface Query {
  readonly namespace: PubChemNamespace;
  readonly text: string;
}

async function toQuery(identifier: string | number, given: PubChemNamespace | undefined): Promise<Query> {
  const text = String(identifier).trim();
  if (text === "" || text.length > LONGEST_IDENTIFIER) {
    throw new RangeError(`A PubChem identifier must have from 1 to ${LONGEST_IDENTIFIER} characters`);
  }
  const namespace =
    given ??
    (typeof identifier === "number" ? "cid" : undefined) ??
    (["cid", "inchi", "inchikey"] as const).find((name) => FORMS[name]!.test(text)) ??
    (await canonicalSmiles(text).then(
      () => "smiles" as const,
      () => "name" as const,
    ));
  if (!Object.hasOwn(NOUNS, namespace)) {
    throw new RangeError(`namespace: expected ${Object.keys(NOUNS).join(", ")}, not "${namespace}"`);
  }
  if (FORMS[namespace]?.test(text) === false)
    throw new RangeError(`${quote(text)} is not a valid ${NOUNS[namespace]}`);
  return { namespace, text: namespace === "inchikey" ? text.slice(-27).toUpperCase() : text };
}

function toRequest({ namespace, text }: Query, output: string): Request {
  // In a path, PubChem misreads even an encoded slash, so only the plainest text goes there.
  const plain = namespace !== "smiles" && /^[A-Za-z\d][A-Za-z\d -]{0,99}$/.test(text);
  return plain
    ? { input: `${namespace}/${encodeURIComponent(text)}`, output }
    : { input: namespace, output, form: { [namespace]: text } };
}

function build(text: string, options: FromSmilesOptions): Promise<Structure> {
  return /^\s*InChI=/i.test(text) ? structureFromInchi(text, options) : structureFromSmiles(text, options);
}

/** The parts of PubChem's JSON that are read here. */
interface Reply {
  readonly IdentifierList?: { readonly CID?: unknown };
  readonly PropertyTable?: { readonly Properties?: readonly Readonly<Record<string, unknown>>[] };
}

/** A client of PubChem. Only its methods make requests, at no more than five a second. */
export class PubChem {
  readonly #connection: Connection;

  constructor(options: PubChemOptions = {}) {
    this.#connection = new Connection(options);
  }

  /** The CIDs that match an identifier, best first. There are none if PubChem does not know it. */
  async cids(identifier: string | number, { namespace, signal }: PubChemLookup = {}): Promise<number[]> {
    return this.#cids(await toQuery(identifier, namespace), signal);
  }

  /** The CID of a structure, which is looked up by its InChIKey. */
  async cid(
    structure: Structure,
    { signal }: Pick<PubChemLookup, "signal"> = {},
  ): Promise<number | undefined> {
    return (await this.#cids({ namespace: "inchikey", text: await toInchiKey(structure) }, signal))[0];
  }

  /** The IUPAC name of a structure, or `fallback` if PubChem has none. Getting no answer is still an error. */
  async iupacName(
    structure: Structure,
    { fallback, signal }: { readonly fallback?: string; readonly signal?: AbortSignal } = {},
  ): Promise<string | undefined> {
    const cid = await this.cid(structure, { signal });
    const name = cid && (await this.#properties(cid, "IUPACName", signal)).IUPACName;
    return typeof name === "string" && name !== "" ? name : fallback;
  }

  /**
   * PubChem's 3D structure of a compound, with the property `PubChem CID`. One that has none is built from PubChem's
   * SMILES. One that PubChem lacks is built from `fallback`, or from the identifier if that is a SMILES or InChI.
   */
  async structure(identifier: string | number, options: PubChemStructureOptions = {}): Promise<Structure> {
    const { fallback, onWarning } = options;
    const query = await toQuery(identifier, options.namespace);
    const subject = `the ${NOUNS[query.namespace]} ${quote(query.text)}`;
    let problem = `PubChem has no compound with ${subject}.`;
    try {
      const found = await this.#structure(query, subject, options);
      if (found) return found;
    } catch (error) {
      if (!(error instanceof PubChemError) || fallback === undefined) throw error;
      problem = error.message;
    }
    const text = fallback ?? (["smiles", "inchi"].includes(query.namespace) ? query.text : undefined);
    if (text === undefined) throw new Error(`${problem} Check the spelling, or give a SMILES.`);
    onWarning?.(`${problem} The structure is built from ${quote(text)}.`);
    return build(text, options);
  }

  async #structure(
    query: Query,
    subject: string,
    options: PubChemStructureOptions,
  ): Promise<Structure | undefined> {
    const { signal, onWarning } = options;
    const cids = query.namespace === "cid" ? [Number(query.text)] : await this.#cids(query, signal);
    const [cid] = cids;
    if (cid === undefined) return undefined;
    if (cids.length > 1) {
      const listed = `${cids.slice(0, 5).join(", ")}${cids.length > 5 ? ", …" : ""}`;
      onWarning?.(
        `PubChem has ${cids.length} compounds with ${subject} (CID ${listed}). The first is taken.`,
      );
    }
    const record = await this.#connection
      .ask({ input: `cid/${cid}`, output: "SDF?record_type=3d" }, signal)
      .catch(unless(501));
    const structure =
      record === undefined ? await this.#built(cid, options) : this.#read(record, cid, onWarning);
    if (!structure) return undefined;
    const systemName = query.namespace === "name" ? query.text : `CID ${cid}`;
    return { ...structure, systemName, properties: [{ name: "PubChem CID", type: "int", value: cid }] };
  }

  #read(record: string, cid: number, onWarning: PubChemStructureOptions["onWarning"]): Structure {
    try {
      const [structure] = parseStructures(record, { format: "sdf", filename: `CID ${cid}`, onWarning });
      if (!structure?.atomicNumbers.length) throw new Error("it has no atoms");
      return structure;
    } catch (error) {
      throw this.#connection.failure(
        `sent a record that cannot be read: ${(error as Error).message}`,
        200,
        error,
      );
    }
  }

  /** Salts, metals and large or flexible molecules have no 3D record. */
  async #built(cid: number, options: PubChemStructureOptions): Promise<Structure | undefined> {
    // In 2025 IsomericSMILES became SMILES, and CanonicalSMILES, which has no stereochemistry, ConnectivitySMILES.
    const row =
      (await this.#properties(cid, "SMILES", options.signal).catch(unless(400))) ??
      (await this.#properties(cid, "IsomericSMILES", options.signal));
    const full = row.SMILES ?? row.IsomericSMILES;
    const smiles = full ?? row.ConnectivitySMILES ?? row.CanonicalSMILES;
    if (typeof smiles !== "string") return undefined;
    const loss = full ? "" : ", which leaves out any stereochemistry and isotopes";
    options.onWarning?.(
      `PubChem has no 3D structure for CID ${cid}. It is built from the SMILES ${quote(smiles)}${loss}.`,
    );
    return structureFromSmiles(smiles, options);
  }

  async #cids(query: Query, signal: AbortSignal | undefined): Promise<number[]> {
    const reply = await this.#json(toRequest(query, "cids/JSON"), signal);
    const cids = reply ? reply.IdentifierList?.CID : [];
    if (!Array.isArray(cids) || !cids.every(Number.isSafeInteger))
      throw this.#connection.failure("sent no list of CIDs", 200);
    // A valid structure that PubChem does not hold has the CID 0.
    return cids.filter((cid) => cid > 0);
  }

  async #properties(
    cid: number,
    names: string,
    signal: AbortSignal | undefined,
  ): Promise<Readonly<Record<string, unknown>>> {
    const reply = await this.#json({ input: `cid/${cid}`, output: `property/${names}/JSON` }, signal);
    const row = reply ? reply.PropertyTable?.Properties?.[0] : {};
    if (!row) throw this.#connection.failure("sent no table of properties", 200);
    return row;
  }

  async #json(request: Request, signal: AbortSignal | undefined): Promise<Reply | undefined> {
    const text = await this.#connection.ask(request, signal);
    try {
      return text === undefined ? undefined : ((JSON.parse(text) ?? {}) as Reply);
    } catch (error) {
      throw this.#connection.failure("sent a reply that is not JSON", 200, error);
    }
  }
}

/** Turns a failure with this status into no result. */
function unless(status: number): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof PubChemError && error.status === status) return undefined;
    throw error;
  };
}

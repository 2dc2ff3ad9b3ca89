import type { Structure } from "../../structure.js";
import { type FromSmilesOptions, structureFromSmiles } from "../from-smiles.js";
import { loadRdkit } from "../rdkit.js";
import { checkSmiles, MAX_ATOMS, quote, withSmiles } from "../read-smiles.js";
import { hasLooseMetal, withMetalJoined, withoutNitrenes, withoutRingAllenes } from "./repairs.js";
import { saltsOf, usualTautomer } from "./tautomers.js";

/** The little that is used of Indigo, which holds the IUPAC's InChI library. RDKit.js only writes InChI. */
interface Indigo {
  readonly MapStringString: new () => { set(key: string, value: string): void; delete(): void };
  convert(text: string, format: string, options: object): string;
}

let loading: Promise<Indigo> | undefined;

function loadIndigo(): Promise<Indigo> {
  const ignore = (): void => {};
  // The build takes in this one of its four forms, which is under a quarter of the package.
  // @ts-expect-error The package has no declarations.
  loading ??= import("indigo-ketcher/jsNoRender")
    .then(({ default: create }: { default: (options: object) => Promise<Indigo> }) =>
      create({ print: ignore, printErr: ignore }),
    )
    .catch((cause: unknown) => {
      loading = undefined;
      throw new Error(
        `Indigo, which reads InChI, could not be loaded: ${cause instanceof Error ? cause.message : cause}`,
        { cause },
      );
    });
  return loading;
}

export interface InchiOptions {
  /** Told when the InChI stands for several tautomers or ways to bond a metal, of which one is chosen. */
  readonly onWarning?: (message: string) => void;
}

/** The atoms in an InChI's formula, such as `C2H4O2.2Na`. */
function countAtoms(formula: string): number {
  let count = 0;
  for (const part of formula.split(".")) {
    const copies = Number(/^\d+/.exec(part)?.[0] ?? 1);
    for (const [, digits] of part.matchAll(/[A-Z][a-z]?(\d*)/g)) count += copies * Number(digits || 1);
  }
  return count;
}

/** The canonical SMILES of an InChI. It is checked to give the same InChI back, and anything else is an error. */
export async function smilesFromInchi(inchi: string, options: InchiOptions = {}): Promise<string> {
  if (typeof inchi !== "string") throw new TypeError(`An InChI must be text, not ${typeof inchi}.`);
  const text = inchi
    .trim()
    .replace(/^inchi=1(s?)/i, (_, standard: string) => `InChI=1${standard.toUpperCase()}`);
  const invalid = (reason: string): Error => new Error(`Cannot read the InChI ${quote(text)}: ${reason}.`);
  if (!/^InChI=1S?\//.test(text)) throw invalid('it does not start with "InChI=1S/"');
  if (text.length > 30 * MAX_ATOMS || countAtoms(text.split("/")[1]!) > MAX_ATOMS) {
    throw invalid(`it has more than ${MAX_ATOMS} atoms, which is the limit`);
  }
  const stray = /[^A-Za-z\d=/+\-,;.()*?]/u.exec(text);
  if (stray) throw invalid(`"${stray[0]}" at position ${stray.index + 1} is not part of InChI`);

  const [rdkit, indigo] = await Promise.all([loadRdkit(), loadIndigo()]);
  const layers = (identifier: string): string => identifier.slice(identifier.indexOf("/"));
  const flags = [text.includes("/f") ? "-FixedH" : "", text.includes("/r") ? "-RecMet" : ""].join(" ").trim();
  const inchiOf = (smiles: string): string => withSmiles(rdkit, smiles, {}, (mol) => mol.get_inchi(flags));
  const settings = new indigo.MapStringString();
  let smiles: string;
  let back: string;
  try {
    // What follows a space is Indigo's list of radicals, which the brackets already show.
    const written = checkSmiles(indigo.convert(text, "smiles", settings).split(" ")[0]!);
    smiles = withSmiles(rdkit, written, {}, (mol) => mol.get_smiles());
    back = inchiOf(smiles);
  } catch (cause) {
    throw Object.assign(invalid("its layers describe no molecule. Check that it is whole"), { cause });
  } finally {
    settings.delete();
  }
  const isSame = (other: string | undefined): other is string =>
    other !== undefined && layers(inchiOf(other)) === layers(text);
  // The library gives some salts, such as ammonium nitrate, with a proton astray, and so with another InChI.
  const read =
    layers(back) === layers(text)
      ? smiles
      : saltsOf(rdkit, usualTautomer(rdkit, smiles, () => true).smiles).find(isSame);
  if (read === undefined) {
    throw invalid(
      `the molecule that it gives has another InChI, ${quote(back)}. Check that it is whole, or give a SMILES`,
    );
  }
  const mended = [withoutNitrenes, withoutRingAllenes, withMetalJoined].reduce(
    (before, mend) => [mend(rdkit, before)].find(isSame) ?? before,
    read,
  );
  const usual = usualTautomer(rdkit, mended, isSame);
  if (hasLooseMetal(rdkit, read)) {
    options.onWarning?.(
      `The InChI ${quote(text)} does not say what its metal is bonded to. It is read as ${quote(usual.smiles)}: give a SMILES for another.`,
    );
  }
  if (usual.doubtful) {
    options.onWarning?.(
      `The InChI ${quote(text)} does not say where its mobile protons are. The tautomer ${quote(usual.smiles)} is chosen: give a SMILES for another.`,
    );
  }
  return usual.smiles;
}

/** Builds a 3D structure from an InChI, as `structureFromSmiles` does from the result of `smilesFromInchi`. */
export async function structureFromInchi(inchi: string, options: FromSmilesOptions = {}): Promise<Structure> {
  options.signal?.throwIfAborted();
  return structureFromSmiles(await smilesFromInchi(inchi, options), options);
}

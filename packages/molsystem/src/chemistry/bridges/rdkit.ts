import { parseJson, stringifyJson } from "../../json.js";
import type { Property, Structure } from "../../structure.js";
import { toMolfile } from "../molfile.js";
import { JSON_DATIVE, type JsonDocument } from "../read-smiles.js";
import { assemble, prepare } from "./shared.js";

/** What is used of an RDKit.js molecule. */
export interface RdkitMolecule {
  get_json(): string;
  get_coords(): number[][];
  has_coords(): number | boolean;
  get_prop_list(
    includePrivate: boolean,
    includeComputed: boolean,
  ): { size(): number; get(index: number): string | undefined; delete(): void };
  get_prop(name: string): string;
  has_prop(name: string): boolean;
  set_prop(name: string, value: string): boolean;
  add_hs_in_place(): boolean;
  copy(): RdkitMolecule | null;
  delete(): void;
}

const MULTIPLICITY = "SEAMM|spin multiplicity|int|";

/**
 * A molecule of the caller's RDKit.js, which the caller must `delete()`. It has the atoms in order with their hydrogens,
 * the coordinates and the stereochemistry that they show, and the properties under the names that SDF gives them.
 */
export function toRdkit<Mol extends RdkitMolecule>(
  structure: Structure,
  rdkit: { get_mol(text: string, details: string): Mol | null },
): Mol {
  const [molecule, lewis, failure] = prepare(structure, "RDKit");
  const mol = rdkit.get_mol(toMolfile(lewis, molecule.coordinates, false), '{"removeHs":false}');
  if (!mol) throw failure("RDKit refuses its valences");
  mol.set_prop("_Name", structure.systemName ?? "");
  mol.set_prop(MULTIPLICITY, String(structure.multiplicity));
  for (const { name, type, units = "", value } of structure.properties ?? []) {
    mol.set_prop(`SEAMM|${name}|${type}|${units}`, type === "json" ? stringifyJson(value) : String(value));
  }
  return mol;
}

function propertiesOf(mol: RdkitMolecule): Property[] {
  const list = mol.get_prop_list(false, false);
  const keys = Array.from({ length: list.size() }, (_, k) => list.get(k)!);
  list.delete();
  return keys
    .filter((key) => key !== MULTIPLICITY)
    .map((key): Property => {
      const text = mol.get_prop(key);
      const [, name = key, type = "str", units] =
        /^SEAMM\|(.*)\|(float|int|str|json)\|([^|]*)$/.exec(key) ?? [];
      const value = type === "str" ? text : type === "json" ? parseJson(text) : Number(text);
      return { name, type: type as Property["type"], ...(units && { units }), value };
    });
}

/** The structure of an RDKit.js molecule with 3D coordinates. RDKit places any hydrogens that are only implied. */
export function fromRdkit(mol: RdkitMolecule): Structure {
  if (mol.has_coords() !== 3) {
    throw new Error(
      "The RDKit molecule has no 3D coordinates. Build them with structureFromSmiles(mol.get_smiles()).",
    );
  }
  const copy = mol.copy()!;
  try {
    copy.add_hs_in_place();
    const { atoms, bonds } = (JSON.parse(copy.get_json()) as JsonDocument).molecules[0];
    const [name, properties] = [mol.has_prop("_Name") ? mol.get_prop("_Name") : "", propertiesOf(mol)];
    const structure = assemble(
      atoms.map(({ z = 6, chg = 0, nRad = 0, isotope = 0 }) => ({ z, charge: chg, radicals: nRad, isotope })),
      bonds.map(({ atoms: [i, j], bo = 1 }) => [i, j, bo === JSON_DATIVE ? 1 : bo]),
      copy.get_coords(),
      { ...(name && { systemName: name }), ...(properties.length > 0 && { properties }) },
    );
    // A stated multiplicity holds unless the molecule has since been changed so that it cannot.
    const stated = mol.has_prop(MULTIPLICITY) ? Number(mol.get_prop(MULTIPLICITY)) : 0;
    return stated > 0 && stated % 2 === structure.multiplicity % 2
      ? { ...structure, multiplicity: stated }
      : structure;
  } finally {
    copy.delete();
  }
}

// Small files and views of structures for the tests of PDB and mmCIF.
import {
  elementSymbol,
  formatStructures,
  type ParseOptions,
  parseStructures,
  type Structure,
} from "../../src/index.js";

export function read(text: string, format: string, options: ParseOptions = {}) {
  const warnings: string[] = [];
  const structures = parseStructures(text, {
    filename: `x.${format}`,
    onWarning: (message) => warnings.push(message),
    ...options,
  });
  return { structures, structure: structures[0]!, warnings };
}

export function write(structures: Structure | readonly Structure[], format: string) {
  const warnings: string[] = [];
  const text = formatStructures(structures, { format, onWarning: (message) => warnings.push(message) });
  return { text, warnings };
}

export const symbols = ({ atomicNumbers }: Structure): string =>
  Array.from(atomicNumbers, elementSymbol).join(" ");

export const column = ({ attributes }: Structure, name: string): unknown[] => [
  ...(attributes?.[name] ?? attributes?.[`_atom_site.${name}`] ?? []),
];

/** Such as `0-1:2`, sorted. */
export function bondsOf({ bonds: { i, j, order } }: Structure): string[] {
  return Array.from(order, (type, k) => `${Math.min(i[k]!, j[k]!)}-${Math.max(i[k]!, j[k]!)}:${type}`).sort();
}

/** An ATOM record. `label` is columns 13 to 27, and `tail` columns 77 to 80. */
export function atom(serial: number | string, label: string, x = 0, tail = ""): string {
  return `ATOM  ${String(serial).padStart(5)} ${label.padEnd(18)}${x.toFixed(3).padStart(8)}   0.000   0.000  1.00  0.00          ${tail}`;
}

export const pdbOf = (...records: string[]): string => `${records.join("\n")}\nEND\n`;

export const PEPTIDE_PDB = `\
HEADER    TEST                                    01-JAN-00   9XYZ
SSBOND   1 CYS A    7    CYS B   -2A                         1555   1555  2.04
CRYST1   30.000   40.000   50.000  90.00 100.00  90.00 P 1 21 1      4
ATOM      1  N   CYS A   7       1.000   2.000   3.000  1.00 11.50           N1+
ATOM      2  CA  CYS A   7       2.400   2.000   3.000  1.00 12.50           C
ATOM      3  SG ACYS A   7       3.000   3.500   3.000  0.60 13.50           S
ATOM      4  SG BCYS A   7       3.000   3.400   3.600  0.40 14.50           S
TER       5      CYS A   7
ATOM      6  SG  CYS B  -2A      5.000   3.500   3.000  1.00 15.50           S
TER       7      CYS B  -2A
HETATM    8 CA    CA A 101    -100.000-200.000-300.000  1.00100.50          CA2+
HETATM    9  O   DOD A 201       9.000   9.000   9.000  1.00 30.00      WAT1 O
HETATM   10  D1  DOD A 201       9.960   9.000   9.000  1.00 30.00      WAT1 D
CONECT    9   10
CONECT   10    9
END
`;

const loop = (category: string, items: string): string =>
  ["loop_", ...items.split(/\s+/).map((item) => `_${category}.${item}`)].join("\n");

export const ENSEMBLE_CIF = `\
data_9NMR
_entry.id 9NMR
_cell.length_a 1.000
_cell.length_b 1.000
_cell.length_c 1.000
_pdbx_nmr_representative.conformer_id 2
${loop(
  "struct_conn",
  `conn_type_id ptnr1_auth_asym_id ptnr1_auth_seq_id ptnr1_label_atom_id ptnr1_symmetry
   ptnr2_auth_asym_id ptnr2_auth_seq_id ptnr2_label_atom_id ptnr2_symmetry`,
)}
metalc P 12 SE 1_555 P 90 ZN 1_555
hydrog P 11 O  1_555 P 12 N  1_555
${loop(
  "atom_site",
  `group_PDB id type_symbol label_atom_id label_comp_id label_asym_id label_seq_id Cartn_x Cartn_y Cartn_z
   auth_seq_id auth_asym_id pdbx_PDB_model_num`,
)}
${[1, 2, 3]
  .map(
    (model) => `\
ATOM   ${5 * model - 4} C  C  GLY A 1 0.0 0 ${model} 11 P ${model}
ATOM   ${5 * model - 3} O  O  GLY A 1 0.0 1.2 ${model} 11 P ${model}
HETATM ${5 * model - 2} N  N  MSE A 2 1.3 0 ${model} 12 P ${model}
HETATM ${5 * model - 1} SE SE MSE A 2 4.0 0 ${model} 12 P ${model}
HETATM ${5 * model} ZN ZN ZN  B . 6.4 0 ${model} 90 P ${model}`,
  )
  .join("\n")}
#
`;

export const TEMPLATES_CIF = `${loop("chem_comp_bond", "comp_id atom_id_1 atom_id_2 value_order")}
GLY C O doub
GLY C OXT sing
MSE N CA sing
`;

export const COMPONENT_CIF = `\
data_CYN
_chem_comp.id CYN
_chem_comp.formula "C N"
_chem_comp.pdbx_formal_charge -1
${loop(
  "chem_comp_atom",
  `comp_id atom_id type_symbol charge pdbx_leaving_atom_flag pdbx_stereo_config model_Cartn_x model_Cartn_y model_Cartn_z
   pdbx_model_Cartn_x_ideal pdbx_model_Cartn_y_ideal pdbx_model_Cartn_z_ideal`,
)}
CYN "C'" C -1 Y R 5.00 5 5 0.00 0 0
CYN N    N 0  N N 6.15 5 5 1.14 0 0
_chem_comp_bond.comp_id CYN
_chem_comp_bond.atom_id_1 "C'"
_chem_comp_bond.atom_id_2 N
_chem_comp_bond.value_order TRIP
`;

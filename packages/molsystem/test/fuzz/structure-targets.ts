// The readers of structures, each with small files that use most of its format.
import type { FuzzTarget } from "../../../../scripts/fuzz.js";
import { createStructure, formatStructures, parseStructures, type Structure } from "../../src/index.js";
import { validateStructure } from "../../src/validate.js";

const acetate: Structure = {
  ...createStructure({
    symbols: ["C", "C", "O", "O", "H", "H", "H"],
    coordinates: [
      0, 0, 0, 1.5, 0, 0, 2.1, 1.1, 0, 2.1, -1.1, 0, -0.4, 1, 0, -0.4, -0.5, 0.9, -0.4, -0.5, -0.9,
    ],
    bonds: [
      [0, 1, 1],
      [1, 2, 2],
      [1, 3, 1],
      [0, 4, 1],
      [0, 5, 1],
      [0, 6, 1],
    ],
    attributes: {
      formal_charge: Float64Array.of(0, 0, 0, -1, 0, 0, 0),
      isotope: Float64Array.of(13, 0, 0, 0, 0, 0, 0),
    },
  }),
  systemName: "acetate",
  properties: [
    { name: "pKa", type: "float", value: 4.76 },
    { name: "shifts", type: "json", value: [1, [2]] },
  ],
};
const boxed: Structure = { ...acetate, cell: [8, 9, 10, 90, 95, 90], velocities: acetate.coordinates };

const CIF = `data_salt
_cell_length_a 5.64(1)
_cell_length_b 5.64
_cell_length_c 7.1
_cell_angle_alpha 90
_cell_angle_beta 100
_cell_angle_gamma 90
_cell_formula_units_Z 2
_chemical_formula_sum 'C2 O2'
_publ_section_title
;
A title
;
loop_
_space_group_symop_id
_space_group_symop_operation_xyz
1 'x, y, z'
2 '-x, y+1/2, -z+1/2'
3 -x,-y,-z
4 x,-y+1/2,z+1/2
loop_
_atom_site_label
_atom_site_type_symbol
_atom_site_fract_x
_atom_site_fract_y
_atom_site_fract_z
_atom_site_occupancy
C1 C 0.1 0.05 0.02 1
O1 O2- 0.3 0.1 0.1(2) 1
loop_
_geom_bond_atom_site_label_1
_geom_bond_atom_site_label_2
_geom_bond_distance
_geom_bond_site_symmetry_2
C1 O1 1.2 .
C1 C1 1.3 3_555
`;
const BY_SYMBOL = CIF.replace(
  /loop_\n_space.*?(?=loop_)/s,
  "_symmetry_space_group_name_H-M 'P 21/c'\n_symmetry_Int_Tables_number 14\n",
);
const BY_HALL = CIF.replace(/loop_\n_space.*?(?=loop_)/s, "_space_group_name_Hall '-P 2ybc (0 0 6)'\n");

const PDB = `HEADER    PEPTIDE                                 01-JAN-00   1ABC
CRYST1   20.000   21.000   22.000  90.00  90.00  90.00 P 21 21 21    4
MODEL        1
ATOM      1  N   GLY A   1       0.000   0.000   0.000  1.00 10.00           N1+
ATOM      2  CA AGLY A   1       1.450   0.000   0.000  0.60 10.00           C
ATOM      3  CA BGLY A   1       1.450   0.100   0.000  0.40 10.00           C
ATOM      4  C   GLY A   1       2.000   1.400   0.000  1.00 10.00           C
ATOM      5  O   GLY A   1       1.300   2.400   0.000  1.00 10.00           O
TER       6      GLY A   1
HETATM    7 ZN    ZN A 101       1.300   4.400   0.000  1.00 10.00          ZN2+
ENDMDL
CONECT    5    7
END
`;
const peptide = parseStructures(PDB, { format: "pdb" });

/** What is read must be a possible structure. With `onError`, the readers also have to find the next record. */
function target(format: string, samples: FuzzTarget["samples"]): FuzzTarget {
  const filename = `a.${format}`;
  return {
    samples,
    message: /^a\.\w+(, line \d+|: the (file holds no structure|compressed file is|file is packed))/,
    read(_, bytes) {
      const check = (structures: Structure[]): void => {
        for (const structure of structures) validateStructure(structure);
      };
      try {
        check(parseStructures(bytes, { filename }));
      } catch (error) {
        if (error instanceof Error && error.name === "FormatError")
          check(parseStructures(bytes, { filename, onError: () => {} }));
        throw error;
      }
    },
  };
}

const written = (format: string, structures: readonly Structure[], v3000 = false): string =>
  formatStructures(structures, { format, v3000 });

export const targets: Record<string, FuzzTarget> = {
  sdf: target("sdf", [written("sdf", [acetate, boxed]), written("sdf", [acetate, boxed], true)]),
  mol2: target("mol2", [written("mol2", [acetate, boxed]), written("mol2", peptide)]),
  xyz: target("xyz", [written("xyz", [acetate, acetate]), written("extxyz", [boxed, boxed])]),
  cif: target("cif", [CIF, BY_SYMBOL, BY_HALL]),
  mmcif: target("mmcif", [written("mmcif", [acetate, boxed]), written("mmcif", peptide)]),
  pdb: target("pdb", [PDB, written("pdb", [acetate, acetate])]),
  qcschema: { ...target("qcschema", [written("qcschema", [acetate])]), message: /^a\.qcschema/ },
  gzip: target("sdf", [formatStructures(acetate, { format: "sdf", gzip: true })]),
};

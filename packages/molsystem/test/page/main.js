// A page that uses each part of the library that loads WebAssembly, and posts what it finds.
import {
  findSymmetry,
  formatStructures,
  parseStructures,
  SystemDB,
  spacedFormula,
} from "@seamm-ts/molsystem";
import {
  preloadToolkits,
  structureFromInchi,
  structureFromSmiles,
  toSmiles,
} from "@seamm-ts/molsystem/chemistry";

async function work() {
  preloadToolkits({ rdkitWasmUrl: "/RDKit_minimal.wasm" });
  const sdf = formatStructures([await structureFromSmiles("C[C@H](N)C(=O)O")], { format: "sdf" });
  const db = await SystemDB.create();
  db.addAll(parseStructures(sdf, { format: "sdf" }));
  const reopened = await SystemDB.open(db.export());
  const [iron] = parseStructures(
    '2\nLattice="2.87 0 0 0 2.87 0 0 0 2.87"\nFe 0 0 0\nFe 1.435 1.435 1.435\n',
    { format: "extxyz" },
  );
  return {
    smiles: await toSmiles(reopened.systems[0].configuration.structure),
    joined: db.query("SELECT count(*) AS n FROM atom JOIN reopened.atom USING (id)", {
      attach: { reopened },
    })[0].n,
    formula: spacedFormula(await structureFromInchi("InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3")),
    group: (await findSymmetry(iron, { wasmUrl: "/moyo_wasm_bg.wasm" })).number,
  };
}

work()
  .catch((error) => ({ error: error.stack }))
  .then((result) => fetch("/result", { method: "POST", body: JSON.stringify(result) }));

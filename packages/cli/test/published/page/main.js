// A user's Vite page. It types and evaluates molecules, analyses a heat flux, and shows the numbers as JSON.
import rdkitWasmUrl from "@rdkit/rdkit/RDKit_minimal.wasm?url";
import { assignTypes, energyExpression, evaluateEnergy, Forcefield, parseFrc } from "@seamm-ts/ff-util";
import starter from "@seamm-ts/ff-util/starter.frc?raw";
import { parseStructures, spacedFormula } from "@seamm-ts/molsystem";
import { preloadToolkits, structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { analyzeFluxes } from "@seamm-ts/thermal-conductivity/kernels";
import ndarray from "ndarray";

/** 20,000 samples of x' = 0.9 x + noise, with a standard deviation of 1e9 W/m², in each direction. */
function heatFlux(random) {
  const length = 20_000;
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  let x = normal();
  const values = Float64Array.from({ length: 3 * length }, () => {
    x = 0.9 * x + Math.sqrt(1 - 0.9 ** 2) * normal();
    return 1e9 * x;
  });
  return { flux: ndarray(values, [3, length]), spacing: 0.01, temperature: 100, volume: 40_000 };
}

async function calculate() {
  preloadToolkits({ rdkitWasmUrl });
  const forcefield = new Forcefield(parseFrc(starter));
  const [dimer] = parseStructures("2\n\nAr 0 0 0\nAr 0 0 4\n", { format: "xyz" });
  const { energy, forces } = await evaluateEnergy(await energyExpression(forcefield, dimer));
  const ethanol = await structureFromSmiles("CCO");
  const { charges } = await assignTypes(forcefield, ethanol);

  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const { kappa, stderr, converged } = analyzeFluxes([1, 2, 3, 4].map(() => heatFlux(random)));
  return {
    dimer: { energy: energy.total, force: forces[5] },
    ethanol: { formula: spacedFormula(ethanol), charges: Array.from(charges).slice(0, 3) },
    conductivity: { kappa, stderr, converged },
    polyfills: ["process", "Buffer", "global", "require"].filter((name) => name in globalThis),
  };
}

const show = (textContent) =>
  document.body.append(Object.assign(document.createElement("output"), { textContent }));
calculate().then(
  (numbers) => show(JSON.stringify(numbers)),
  (error) => show(JSON.stringify({ error: error.stack })),
);

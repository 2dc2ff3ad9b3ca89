// How many of each molecule, in how large a region.
import type { Structure } from "@seamm-ts/molsystem";
import type { Triple } from "@seamm-ts/molsystem/vectors";
import type { Component } from "./components.js";
import { boundingBox, boundingSphere, type Region, triple, volumeOf } from "./geometry.js";
import { MAX_ATOMS, type Settings } from "./parameters.js";
import { isProportional } from "./problems.js";

/** The g/mol in 1 Å^3 at 1 g/mL, and Boltzmann's constant in atm Å^3/K. Both follow exactly from the SI. */
const MASS_PER_VOLUME = 0.602214076;
const BOLTZMANN = 1.380649e7 / 101_325;
/** In atoms per Å^3. Diamond has 0.18. */
const MAX_CROWDING = 0.25;
/** In Å. Packmol's output has room for no longer a coordinate. */
const MAX_SIDE = 100_000;

export interface Plan {
  readonly region: Region;
  /** For each component. */
  readonly counts: readonly number[];
  readonly atoms: number;
  /** In g/mL. */
  readonly density: number;
  /** That of an ideal gas of the fluid's molecules, in atm. */
  readonly pressure: number;
}

function roundToEven(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

const kindOf = ({ periodic, shape }: Settings): Region["kind"] =>
  periodic ? "cell" : shape === "spherical" ? "sphere" : "box";

function withVolume(settings: Settings, volume: number): Region {
  const { shape, a, b, c, aRatio, bRatio, cRatio } = settings;
  const ratios: Triple = [aRatio, bRatio, cRatio];
  const sides: Triple = shape !== "rectangular" ? [1, 1, 1] : isProportional(ratios) ? [a, b, c] : ratios;
  const kind = kindOf(settings);
  const scale = Math.cbrt(volume / volumeOf({ kind, sides }));
  return { kind, sides: triple((axis) => sides[axis]! * scale) };
}

function sidesAround({ coordinates }: Structure, { shape, periodic, thickness }: Settings): Triple {
  if (shape === "spherical") {
    const { radius } = boundingSphere(coordinates);
    return triple(() => 2 * (radius + thickness));
  }
  const { sides } = boundingBox(coordinates);
  return triple(
    (axis) => (shape === "cubic" ? Math.max(...sides) : sides[axis]!) + (periodic ? 1 : 2) * thickness,
  );
}

/** The region, unless it follows from the amount of fluid. */
function fixedRegion(settings: Settings, solute: Structure | undefined): Region | undefined {
  const { dimensions, shape, a, b, c, edge, diameter } = settings;
  const [kind, cell] = [kindOf(settings), solute?.cell];
  if (cell) return { kind: "cell", sides: triple((axis) => cell[axis]!) };
  if (dimensions === "solute") return { kind, sides: sidesAround(solute!, settings) };
  if (dimensions === "volume") return withVolume(settings, 1000 * settings.volume);
  if (dimensions !== "explicit") return undefined;
  return {
    kind,
    sides: shape === "rectangular" ? [a, b, c] : triple(() => (shape === "cubic" ? edge : diameter)),
  };
}

/** For settings that have no problems. Throws if what they ask for cannot be packed. */
export function planOf(settings: Settings, components: readonly Component[]): Plan {
  const solute = components.find(({ isSolute }) => isSolute);
  const sum = (weights: readonly number[], of: (component: Component) => number): number =>
    components.reduce((total, component, k) => total + weights[k]! * of(component), 0);
  const atomsOf = ({ structure }: Component): number => structure.atomicNumbers.length;
  const massOf = ({ mass }: Component): number => mass;
  const inFluid = ({ isSolute }: Component): number => Number(!isSolute);
  const gasVolume = (BOLTZMANN * settings.temperature) / settings.pressure;

  const fixed = fixedRegion(settings, solute?.structure);
  const room = fixed ? volumeOf(fixed) : Number.NaN;
  const ratios = components.map(({ isSolute, ratio }) => (isSolute ? 0 : ratio));
  const factor = {
    molecules: settings.moleculeCount / sum(ratios, inFluid),
    atoms: (settings.atomCount - (solute ? atomsOf(solute) : 0)) / sum(ratios, atomsOf),
    density: (settings.density * MASS_PER_VOLUME * room - (solute?.mass ?? 0)) / sum(ratios, massOf),
    gas: room / gasVolume / sum(ratios, inFluid),
  }[settings.amount];
  const counts = components.map(({ isSolute, ratio }) => (isSolute ? 1 : roundToEven(factor * ratio)));
  const [atoms, mass, molecules] = [sum(counts, atomsOf), sum(counts, massOf), sum(counts, inFluid)];
  if (molecules <= 0) {
    const reason = solute && factor <= 0 ? "the solute alone takes all that it allows" : "it rounds to none";
    throw new Error(
      `the "fluid amount" leaves no molecule to pack, since ${reason}. Ask for more, or for a larger size`,
    );
  }
  if (!(atoms <= MAX_ATOMS))
    throw new Error(
      `this would be ${atoms.toLocaleString("en")} atoms, and the limit is ${MAX_ATOMS.toLocaleString("en")}`,
    );

  const needed =
    settings.dimensions === "gas" ? molecules * gasVolume : mass / MASS_PER_VOLUME / settings.density;
  const region = fixed ?? withVolume(settings, needed);
  const volume = volumeOf(region);
  const density = mass / MASS_PER_VOLUME / volume;
  if (atoms / volume > MAX_CROWDING) {
    throw new Error(
      `${atoms} atoms in ${volume.toPrecision(4)} Å^3, or ${density.toPrecision(4)} g/mL, are more crowded than in any liquid or solid. Check the size, the amount and their units`,
    );
  }
  if (!(Math.max(...region.sides) <= MAX_SIDE))
    throw new Error(
      `the region would be ${Math.max(...region.sides).toPrecision(4)} Å across, and the limit is ${MAX_SIDE} Å`,
    );
  return {
    region,
    counts,
    atoms,
    density,
    pressure: (molecules * BOLTZMANN * settings.temperature) / volume,
  };
}

// For steps that make structures. It is an entry of its own, since naming a structure needs the chemistry toolkits.
export { type Known, type PlacementSettings, placeNamed, structureParameters } from "./place.js";
export { pubChemFor } from "./pubchem.js";

export { type ChosenForcefield, chosenForcefield } from "./chosen.js";
export { type FindOptions, findForcefield } from "./find.js";
export { type InstalledFile, type InstallOptions, installForcefields } from "./install.js";
export { type LoadOptions, loadForcefield } from "./load.js";

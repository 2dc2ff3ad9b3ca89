/** A forcefield file that cannot be read, or a structure that the forcefield cannot describe. */
export class ForcefieldError extends Error {
  override name = "ForcefieldError";
}

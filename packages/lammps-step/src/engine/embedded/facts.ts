/** The version of lammps.js that the table of styles and the idle threads are made for. */
export const PACKAGE_VERSION = "1.5.1";
export const LAMMPS_VERSION = "10 Sep 2025";

/** The line after which the output starts anew. */
export const SECOND_ATTEMPT =
  "The small build of lammps.js cannot run this. Starting again with the large one.";

export const LOG = "log.lammps";

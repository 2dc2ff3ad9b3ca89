// Python SEAMM's forcefield files, at one commit of https://github.com/molssi-seamm/forcefield_step.

export const PUBLISHED_URL =
  "https://raw.githubusercontent.com/molssi-seamm/forcefield_step/847d4799ae50aa9faa51b17ff6952f2c39582914";

export interface PublishedFile {
  /** Its name once installed. */
  readonly name: string;
  /** Its path in the repository. */
  readonly path: string;
  readonly sha256: string;
}

/** The licence is first, so that no forcefield is ever installed without it. */
export const PUBLISHED: readonly PublishedFile[] = [
  {
    name: "LICENSE.forcefield_step",
    path: "LICENSE",
    sha256: "41743918fcd783ef0e67fb2e99d8e34d0374e170b8f1ba4e06aa3245dde4f19a",
  },
  {
    name: "oplsaa.frc",
    path: "forcefield_step/data/oplsaa.frc",
    sha256: "05de9ec6e07bdb207c4f8034ac9ba463ad533ac6cc71bc2f315f828e8560f56c",
  },
  {
    name: "pcff2018.frc",
    path: "forcefield_step/data/pcff2018.frc",
    sha256: "0ee230e8668232f60b1ce84334be433212b82ecc8d96a34b883bb7558c24ba6c",
  },
  {
    name: "dreiding.frc",
    path: "forcefield_step/data/dreiding.frc",
    sha256: "484273dab09b4506834747217ff3ec490d099a6990bf81616618200bd610fcae",
  },
  {
    name: "nacl_water.frc",
    path: "forcefield_step/data/nacl_water.frc",
    sha256: "6ff2d53e6c6808cd32abfa1f39ebd7d0217fe3e7767770e5fa1ed7f7858927cd",
  },
  {
    name: "lithium_battery.frc",
    path: "forcefield_step/data/lithium_battery.frc",
    sha256: "618f0a3e81b1770e61dce7c4863fd8cdaf58ce4caf86db4839dfa555bb99161a",
  },
  {
    name: "reaxff/CH_2018.frc",
    path: "forcefield_step/data/reaxff/CH_2018.frc",
    sha256: "e61bd1705a0fbc1003dba932053ff83c59449ba12aed66b6c5265baf69585d31",
  },
];

import type { Citation } from "@seamm-ts/seamm-core";
import type { Settings } from "./parameters.js";

const JCP = "The Journal of Chemical Physics";

const article = (
  key: string,
  authors: string,
  title: string,
  journal: string,
  volume: string,
  pages: string,
  year: number,
  doi: string,
): Citation => ({
  ...{ key, authors: authors.split("; "), title, journal, volume, pages, year, doi },
});

const GREEN = article(
  "Green1954",
  "Green, Melville S.",
  "Markoff Random Processes and the Statistical Mechanics of Time-Dependent Phenomena. II. Irreversible Processes in Fluids",
  JCP,
  "22",
  "398-413",
  1954,
  "10.1063/1.1740082",
);
const KUBO = article(
  "Kubo1957",
  "Kubo, Ryogo",
  "Statistical-Mechanical Theory of Irreversible Processes. I",
  "Journal of the Physical Society of Japan",
  "12",
  "570-586",
  1957,
  "10.1143/JPSJ.12.570",
);
const HELFAND = article(
  "Helfand1960",
  "Helfand, Eugene",
  "Transport Coefficients from Dissipation in a Canonical Ensemble",
  "Physical Review",
  "119",
  "1-9",
  1960,
  "10.1103/PhysRev.119.1",
);
const CEPSTRAL = article(
  "Ercole2017",
  "Ercole, Loris; Marcolongo, Aris; Baroni, Stefano",
  "Accurate thermal conductivities from optimally short molecular dynamics simulations",
  "Scientific Reports",
  "7",
  "15835",
  2017,
  "10.1038/s41598-017-15843-2",
);
const MIXTURES = article(
  "Bertossa2019",
  "Bertossa, Riccardo; Grasselli, Federico; Ercole, Loris; Baroni, Stefano",
  "Theory and Numerical Simulation of Heat Transport in Multicomponent Systems",
  "Physical Review Letters",
  "122",
  "255901",
  2019,
  "10.1103/PhysRevLett.122.255901",
);
const SWAPS = article(
  "MullerPlathe1997",
  "Müller-Plathe, Florian",
  "A simple nonequilibrium molecular dynamics method for calculating the thermal conductivity",
  JCP,
  "106",
  "6082-6085",
  1997,
  "10.1063/1.473271",
);
const LANGEVIN = article(
  "Schneider1978",
  "Schneider, T.; Stoll, E.",
  "Molecular-dynamics study of a three-dimensional one-component model for distortive phase transitions",
  "Physical Review B",
  "17",
  "1302-1322",
  1978,
  "10.1103/PhysRevB.17.1302",
);
const HEX = article(
  "Ikeshoji1994",
  "Ikeshoji, Tamio; Hafskjold, Bjørn",
  "Non-equilibrium molecular dynamics calculation of heat conduction in liquid and through liquid-gas interface",
  "Molecular Physics",
  "81",
  "251-261",
  1994,
  "10.1080/00268979400100171",
);
const EHEX = article(
  "Wirnsberger2015",
  "Wirnsberger, P.; Frenkel, D.; Dellago, C.",
  "An enhanced version of the heat exchange algorithm with excellent energy conservation properties",
  JCP,
  "143",
  "124104",
  2015,
  "10.1063/1.4931597",
);

export function citationsFor({ approach, ehex }: Settings, isMixture = false): Citation[] {
  return {
    "green-kubo": [GREEN, KUBO, HELFAND, CEPSTRAL, ...(isMixture ? [MIXTURES] : [])],
    rnemd: [SWAPS],
    thermostats: [LANGEVIN],
    heat: ehex ? [HEX, EHEX] : [HEX],
  }[approach];
}

import { messageOf } from "@seamm-ts/seamm-core";
import { outcomeRules, type Rules } from "../definitions.js";
import { readAccuracies } from "./accuracy.js";
import type { Barostat, Dynamics, Thermostat } from "./parameters.js";

type Any = Dynamics & Thermostat & Barostat;

const convergenceRules: Rules<Any> = ({ accuracies, sampling, T0, T1, anneal, time, maximumTime }) => {
  const found = [
    sampling === "none" && {
      parameter: "sampling",
      message: "properties must be sampled for their accuracy to be known",
    },
    ((T0 !== undefined && T1 !== undefined && T0 !== T1) || anneal === true) && {
      parameter: "run_control",
      message: "a ramp never converges. Run it for a fixed time, or make T1 equal T0 and turn Panneal off",
    },
    1000 * (maximumTime ?? Infinity) < (time ?? 0) && {
      parameter: "maximum_time",
      message: 'it is shorter than "time"',
    },
  ];
  try {
    if (accuracies !== undefined) readAccuracies(accuracies);
    return found;
  } catch (error) {
    return [...found, { parameter: "control_properties", message: messageOf(error) }];
  }
};

/** What can be seen to be wrong with any of the dynamics sub-steps, without a structure. */
export const dynamicsRules: Rules<Any> = (values) => [
  ...outcomeRules(values),
  ...(values.runControl === "converge" ? convergenceRules(values) : []),
  Boolean(values.drag) &&
    (values.thermostat ?? "Nose-Hoover") !== "Nose-Hoover" &&
    values.barostat !== "Nose-Hoover" && {
      parameter: "drag",
      message: "only a Nose-Hoover thermostat or barostat has drag. Set it to 0",
    },
  values.exportFrames === true &&
    values.extxyz === false && {
      parameter: "trajectory extxyz",
      message: 'this is the only format to export in. Set it to yes, or "trajectory export" to no',
    },
  /\.bz2$/i.test(values.extxyzFile ?? "") && {
    parameter: "trajectory extxyz filename",
    message: "bzip2 cannot be written. Use .gz",
  },
];

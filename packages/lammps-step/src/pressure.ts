// The targets of a barostat, or of a minimisation of the cell.
import { choice, flag, integer } from "@seamm-ts/seamm-core";

export const AXES = ["xx", "yy", "zz", "xy", "xz", "yz"] as const;
export type Axis = (typeof AXES)[number];

const SOLID = { systemType: ["solid"] };
export const GENERAL = { ...SOLID, stress: ["general"] };
export const ISOTROPIC = { stress: ["isotropic"] };

export const cellParameters = {
  systemType: choice(["fluid", "solid"], { key: "system type", help: "A fluid's cell keeps its shape." }),
  shear: flag({ key: "allow shear", when: SOLID, help: "Whether the cell's angles may change." }),
  stress: choice(
    { isotropic: "isotropic pressure", general: "general stress" },
    { key: "use_stress", when: SOLID, label: "Target", help: "How the target is given." },
  ),
  couple: choice(
    { xyz: "x, y and z", xy: "x and y", xz: "x and z", yz: "y and z", none: "none" },
    {
      when: SOLID,
      label: "Coupled axes",
      help: "The axes that change together. They take the target of the first.",
    },
  ),
  nreset: integer({
    default: "never",
    words: ["never"],
    min: 1,
    label: "Reset the reference",
    help: "The steps between resets of the reference cell.",
  }),
};

export interface CellSettings {
  readonly systemType: "fluid" | "solid";
  readonly shear: boolean;
  readonly couple: string;
}

/** The keywords of a fix. `target` gives an axis's pressure arguments, or undefined if that axis is fixed. */
export function cellKeywords(
  { systemType, shear, couple }: CellSettings,
  target: (axis: Axis) => string | undefined,
  warn?: (text: string) => void,
): string {
  if (systemType === "fluid") return `iso ${target("xx")}`;
  const coupled = couple === "none" ? "" : couple;
  const words = AXES.slice(0, shear ? 6 : 3).flatMap((axis) => {
    const isLength = axis[0] === axis[1];
    const first = isLength && coupled.includes(axis[0]!) ? (coupled[0]!.repeat(2) as Axis) : axis;
    if ((target(first) === undefined) !== (target(axis) === undefined)) {
      throw new Error(`"couple": S${first} and S${axis} are coupled, but only one is fixed. Uncouple them`);
    }
    if (target(first) !== target(axis))
      warn?.(
        `S${axis} is coupled to S${first}, so it takes that target and not its own. To keep both, change "couple"`,
      );
    return target(first) === undefined ? [] : [`${isLength ? axis[0] : axis} ${target(first)}`];
  });
  if (words.length === 0)
    throw new Error("every stress is fixed, so the cell cannot change. Give at least one a value");
  const moves = coupled !== "" && target(coupled[0]!.repeat(2) as Axis) !== undefined;
  return `${words.join(" ")} couple ${moves ? couple : "none"}`;
}

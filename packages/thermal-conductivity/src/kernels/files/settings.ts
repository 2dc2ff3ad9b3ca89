// What a flux file does not say about itself.

/** `real` and `metal` are flux × volume, as LAMMPS's `compute heat/flux` gives it. With `/V` it is already divided by the volume. */
export const FLUX_UNITS = ["real", "metal", "real/V", "metal/V", "W/m^2"] as const;

export const PS_IN: Readonly<Record<string, number>> = { fs: 1e-3, ps: 1, ns: 1e3 };

/** A setting outranks what a file says. Columns are numbers from 1, ranges or names: `2-4`, `Jx,Jy,Jz`, `c_flux`. */
export interface FluxSettings {
  /** In K. */
  readonly temperature?: number;
  /** In Å³. */
  readonly volume?: number;
  /** The time between rows, in ps. */
  readonly spacing?: number;
  /** The MD time step in ps, for a file with a column of steps. */
  readonly timestep?: number;
  readonly units?: (typeof FLUX_UNITS)[number];
  /** The heat flux's three columns. */
  readonly columns?: string;
  /** Three columns for each species' flux, or `none`. */
  readonly species?: string;
  /** A column in K, whose mean is the temperature. */
  readonly temperatureColumn?: string;
}

export interface Need {
  /** Any one of these would do. */
  readonly settings: readonly (keyof FluxSettings)[];
  readonly what: string;
  readonly filename: string;
}

const MOST_NAMED = 4;

function describe(needs: readonly Need[], nameOf: (setting: keyof FluxSettings) => string): string {
  const files = [...new Set(needs.map(({ filename }) => filename))];
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : "";
  const lines = needs.map(({ settings, what }) => `  ${settings.map(nameOf).join(" or ")}: ${what}`);
  return [`for ${files.slice(0, MOST_NAMED).join(", ")}${more}, give`, ...new Set(lines)].join("\n");
}

/** Lists every setting that is missing or does not fit the file. */
export class FluxSettingsError extends Error {
  override readonly name = "FluxSettingsError";

  constructor(readonly needs: readonly Need[]) {
    super(describe(needs, (setting) => setting));
  }

  /** The message, with the settings by other names, such as a command's options. */
  describe(nameOf: (setting: keyof FluxSettings) => string): string {
    return describe(this.needs, nameOf);
  }
}

export function checkSettings(settings: FluxSettings): void {
  for (const key of ["temperature", "volume", "spacing", "timestep"] as const) {
    const value = settings[key];
    if (value !== undefined && !(value > 0 && Number.isFinite(value)))
      throw new RangeError(`the ${key} must be above zero, not ${value}`);
  }
  if (settings.units !== undefined && !FLUX_UNITS.includes(settings.units))
    throw new RangeError(`the units must be one of ${FLUX_UNITS.join(", ")}, not "${settings.units}"`);
}

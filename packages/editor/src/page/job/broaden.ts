export type LineShape = "Lorentzian" | "Gaussian";

/** Each has unit area, and the full width `width` at half its height. */
const SHAPES: Record<LineShape, (offset: number, width: number) => number> = {
  Lorentzian: (offset, width) => width / (2 * Math.PI) / (offset ** 2 + (width / 2) ** 2),
  Gaussian: (offset, width) =>
    (2 / width) * Math.sqrt(Math.LN2 / Math.PI) * Math.exp(-4 * Math.LN2 * (offset / width) ** 2),
};
const MOST_POINTS = 50_000;

/**
 * The sum over real modes of intensity × line shape, from 0 to past the highest mode. With frequencies in 1/cm and
 * intensities in km/mol it is in km/mol per 1/cm, and the area of each band is its intensity.
 */
export function broaden(
  frequencies: readonly number[],
  intensities: readonly number[],
  shape: LineShape,
  width: number,
): { x: number[]; y: number[] } {
  const real = [...frequencies.keys()].filter((mode) => frequencies[mode]! > 0);
  const end = real.reduce((most, mode) => Math.max(most, frequencies[mode]!), 0) + Math.max(300, 5 * width);
  const step = Math.max(width / 10, end / MOST_POINTS);
  const x = Array.from({ length: Math.ceil(end / step) + 1 }, (_, index) => index * step);
  const line = SHAPES[shape];
  const y = x.map((at) =>
    real.reduce((sum, mode) => sum + intensities[mode]! * line(at - frequencies[mode]!, width), 0),
  );
  return { x, y };
}

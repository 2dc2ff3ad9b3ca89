// The conductivity kernels against NumPy, and the memory for ten million samples. Usage: node bench/conductivity.mjs [kernels|memory]
// It needs Debian's python3-numpy.
import { closeSync, openSync, writeFileSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  analyzeFluxes,
  createCorrelationFunctions,
  createHelfandMoments,
} from "@seamm-ts/thermal-conductivity/kernels";
import { inScratch, LONG, ratio, report, timeCommand, timeWithMemory } from "./measure.mjs";

const require = createRequire(import.meta.resolve("@seamm-ts/thermal-conductivity/kernels"));
const ndarray = require("ndarray");
const SEAMM = fileURLToPath(new URL("../packages/cli/bin/seamm.js", import.meta.url));
const [SAMPLES, MANY, ROUNDS] = [1_000_000, 10_000_000, 5];

/** Three transforms and six inverses, at the quicker of two lengths. It prints the CPU time in ms, and one value. */
const NUMPY = `
import sys, time, numpy as np
J = np.fromfile(sys.argv[1]).reshape(3, -1)
n, m = J.shape[1], int(sys.argv[2])
def correlate(size):
    F = [np.fft.rfft(row - row.mean(), size) for row in J]
    pairs = n - np.arange(m)
    return [np.fft.irfft(F[a] * F[b].conj(), size)[:m] / pairs for a, b in ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2))]
def timed(size):
    start = time.process_time()
    correlate(size)
    return 1000 * (time.process_time() - start)
smooth = min(2**i * 3**j * 5**k for i in range(23) for j in range(15) for k in range(10) if 2**i * 3**j * 5**k >= n + m - 1)
sizes = smooth, 1 << (n + m - 2).bit_length()
print(min(timed(size) for size in sizes for _ in range(${ROUNDS})), correlate(smooth)[3][10])
`;

/** Where fresh pages are slow, both sides spend most of their time getting them, so each is also timed with its memory kept. */
const KEEP_MEMORY = { MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: "2000000000" };

function flux(n) {
  const data = new Float64Array(3 * n);
  for (let k = 0, x = 0, seed = 1; k < data.length; k++) {
    seed = (seed * 48271) % 2147483647;
    x = 0.9 * x + (seed / 2147483647 - 0.5);
    data[k] = 2e9 * x;
  }
  return ndarray(data, [3, n]);
}

/** The least of several, as for NumPy: other load only ever adds to it. */
function cpuTime(work) {
  const once = () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  };
  return Math.min(...Array.from({ length: ROUNDS }, once));
}

/** What the same correlation would spend in fft.js alone: its tables, and five transforms of two real series each. */
function libraryTime() {
  const FFT = require("fft.js");
  return cpuTime(() => {
    const [fft, from, to] = [new FFT(2 ** 21), new Float64Array(2 ** 22).fill(1), new Float64Array(2 ** 22)];
    for (let k = 0; k < 5; k++) fft.transform(to, from);
  });
}

function kernels(folder) {
  const [J, file] = [flux(SAMPLES), join(folder, "flux")];
  writeFileSync(file, J.data);
  const numpy = (m) =>
    timeCommand(["/usr/bin/python3", "-c", NUMPY, file, `${m}`])
      .stdout.split(" ")
      .map(Number);
  const [[all, value], [some]] = [numpy(SAMPLES), numpy(10_000)];
  if (!(Math.abs(createCorrelationFunctions(J).correlation.get(3, 10) / value - 1) < 1e-8))
    throw new Error("the correlation functions differ from NumPy's");
  const row = (name, work, peer, target) => ratio(`${name}, to NumPy`, cpuTime(work), peer, "ms", target);
  return [
    row("Correlation functions, all lags", () => createCorrelationFunctions(J), all, 1),
    row("Correlation functions, 10,000 lags", () => createCorrelationFunctions(J, 10_000), some, 1),
    row("Helfand moments, 10,000 lags (the default)", () => createHelfandMoments(J), some, 1),
    row("Helfand moments, 100,000 lags", () => createHelfandMoments(J, 100_000), numpy(100_000)[0]),
    ...(LONG ? [ratio("fft.js's transforms for all lags, to NumPy", libraryTime(), all, "ms")] : []),
  ];
}

function memory(folder) {
  const [{ data }, path] = [flux(MANY), join(folder, "flux.dat")];
  const file = openSync(path, "w");
  writeSync(file, "# TimeStep c_flux[1] c_flux[2] c_flux[3] c_flux[4] c_flux[5] c_flux[6]\n");
  for (let from = 0; from < MANY; from += 100_000) {
    let text = "";
    for (let k = from; k < from + 100_000; k++) {
      const row = `${Math.round(data[k])} ${Math.round(data[MANY + k])} ${Math.round(data[2 * MANY + k])}`;
      text += `${4 * k} ${row} ${row}\n`;
    }
    writeSync(file, text);
  }
  closeSync(file);
  const options = ["--temperature=86", "--volume=40000", "--timestep=10 fs", "--units=W/m^2"];
  return [
    ["Ten million samples analysed: peak memory", [fileURLToPath(import.meta.url), "analyze"]],
    ["The same from seven columns of text", [SEAMM, "kappa", path, ...options]],
  ].map(([name, args]) => {
    const { megabytes, ms } = timeWithMemory([process.execPath, ...args]);
    return { name, value: megabytes, target: 2000, unit: " MB", detail: `${(ms / 1000).toFixed(1)} s` };
  });
}

function kernelsWith(env, label) {
  const { stdout } = timeCommand([process.execPath, fileURLToPath(import.meta.url), "time"], { env });
  return JSON.parse(stdout).map((row) => ({ ...row, name: `${row.name}${label}` }));
}

const [part] = process.argv.slice(2);
if (part === "analyze") analyzeFluxes([{ flux: flux(MANY), spacing: 0.04, temperature: 86, volume: 40_000 }]);
else if (part === "time") console.log(JSON.stringify(await inScratch(kernels)));
else {
  const speeds =
    part === "memory" ? [] : [...kernelsWith({}, ""), ...kernelsWith(KEEP_MEMORY, ", memory kept")];
  report([...speeds, ...(part === "kernels" ? [] : await inScratch(memory))]);
}

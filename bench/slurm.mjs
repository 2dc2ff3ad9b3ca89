// A screen under a Slurm whose one node is this machine, against the local executor: node bench/slurm.mjs
import { availableParallelism } from "node:os";
import { startSlurm } from "../scripts/slurm.mjs";
import { inScratch, median, ratio, report, SEAMM, timeCommand } from "./measure.mjs";
import { writeScreen } from "./screen-flowchart.mjs";

const ROUNDS = 3;

await inScratch(async (cwd) => {
  await writeScreen(cwd);
  const slurm = await startSlurm({ cpus: availableParallelism() });
  try {
    const seconds = (executor) =>
      timeCommand([SEAMM, "run", "--executor", executor, "screen.flow"], { cwd, env: slurm.environment }).ms /
      1000;
    const rounds = Array.from({ length: ROUNDS }, () => [seconds("slurm"), seconds("local")]);
    const [cluster, local] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
    report([ratio("The 100 molecules under Slurm, to the local executor", cluster, local, "s", 2)]);
  } finally {
    await slurm.stop();
  }
});

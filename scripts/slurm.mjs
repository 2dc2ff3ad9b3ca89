// A real Slurm of one node, on loopback and in a folder of its own, for tests and benchmarks.
import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { hostname, tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

function configuration(folder, host, [controller, node], { cpus, lines }) {
  const { username } = userInfo();
  const settings = {
    ClusterName: "seamm",
    SlurmctldHost: `${host}(127.0.0.1)`,
    SlurmctldPort: controller,
    SlurmdPort: node,
    CommunicationParameters: "NoCtldInAddrAny,NoInAddrAny",
    AuthInfo: `socket=${folder}/munge.socket`,
    SlurmUser: username,
    SlurmdUser: username,
    StateSaveLocation: `${folder}/state`,
    SlurmdSpoolDir: `${folder}/spool`,
    SlurmctldPidFile: `${folder}/slurmctld.pid`,
    SlurmdPidFile: `${folder}/slurmd.pid`,
    SlurmctldLogFile: `${folder}/daemons.log`,
    SlurmdLogFile: `${folder}/daemons.log`,
    ProctrackType: "proctrack/linuxproc",
    TaskPlugin: "task/none",
    SelectType: "select/cons_tres",
    SelectTypeParameters: "CR_CPU",
    SlurmdParameters: "config_overrides",
    SchedulerParameters: "batch_sched_delay=0",
    ReturnToService: 2,
    NodeName: `${host} NodeAddr=127.0.0.1 CPUs=${cpus} RealMemory=8000`,
    PartitionName: "work Nodes=ALL Default=YES State=UP",
  };
  return [...Object.entries(settings).map((pair) => pair.join("=")), ...lines, ""].join("\n");
}

/** `lines` are added to slurm.conf. Its commands reach it through `environment`. */
export async function startSlurm({ cpus = 2, lines = [] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "seamm-slurm-"));
  const host = hostname().split(".")[0];
  const environment = { SLURM_CONF: join(folder, "slurm.conf") };
  const env = { ...process.env, ...environment, PATH: `${process.env.PATH}:/usr/sbin` };
  const run = (command, ...args) =>
    execFileSync(command, args, { env, encoding: "utf8", stdio: "pipe" }).trim();
  const daemons = [];
  const start = (command, ...args) =>
    daemons.push(spawn(command, args, { env, stdio: "ignore" }).on("error", () => {}));
  const until = async (what, holds) => {
    for (const end = Date.now() + 60_000; !holds(); await sleep(100)) {
      const log = join(folder, "daemons.log");
      if (Date.now() > end)
        throw new Error(`Slurm: ${what}\n${existsSync(log) ? readFileSync(log, "utf8") : ""}`);
    }
  };
  const stopDaemons = async () => {
    for (const daemon of daemons.reverse())
      if (daemon.exitCode === null && daemon.kill()) await once(daemon, "exit");
    rmSync(folder, { recursive: true, force: true });
  };

  try {
    for (const part of ["state", "spool"]) mkdirSync(join(folder, part));
    writeFileSync(join(folder, "munge.key"), randomBytes(1024), { mode: 0o600 });
    writeFileSync(environment.SLURM_CONF, configuration(folder, host, await freePorts(2), { cpus, lines }));
    const files = ["key", "pid", "seed"].map((kind) => `--${kind}-file=${folder}/munge.${kind}`);
    start("munged", "--foreground", "--force", `--socket=${folder}/munge.socket`, ...files);
    await until("munged did not start", () => existsSync(join(folder, "munge.socket")));
    start("slurmctld", "-D");
    await until("slurmctld did not start", () => existsSync(join(folder, "state/clustername")));
    start("slurmd", "-D");
    await until("the node did not become idle", () => run("sinfo", "--noheader", "--format=%T") === "idle");
  } catch (error) {
    await stopDaemons();
    throw error;
  }
  return {
    environment,
    host,
    run,
    /** The jobs and tasks in these states. */
    tasks: (states = "PENDING,RUNNING,COMPLETING") =>
      run("squeue", "--noheader", "--array", `--states=${states}`, "--format=%i %T %j")
        .split("\n")
        .filter(Boolean)
        .map((line) => line.split(" "))
        .map(([id, state, name]) => ({ id, state, name })),
    async stop() {
      try {
        run("scancel", "--partition=work");
        await until("jobs are left", () => run("squeue", "--noheader") === "");
      } finally {
        await stopDaemons();
      }
    },
  };
}

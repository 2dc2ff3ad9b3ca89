import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { hasReference, reference, scratch } from "../../../scripts/testing.js";
import { chosenForcefield, findForcefield, installForcefields, loadForcefield } from "../src/node/index.js";
import { installFiles } from "../src/node/install.js";

const STARTER = readFileSync(new URL("../data/starter.frc", import.meta.url), "utf8");

function put(path, text = STARTER) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

describe("findForcefield", () => {
  it("tries each place in turn, and ends with the starter", () => {
    const home = scratch();
    const options = {
      folders: [join(home, "flow")],
      environment: {
        HOME: home,
        SEAMM_FORCEFIELD_PATH: ["~/a", join(home, "b")].join(delimiter),
        CONDA_PREFIX: join(home, "active"),
      },
    };
    const python = "lib/python3.12/site-packages/forcefield_step/data";
    const paths = [
      "flow",
      "a",
      "b",
      ".seamm.d/data/Forcefields",
      "SEAMM/data/Forcefields",
      `active/${python}`,
      `miniforge3/envs/seamm/${python}`,
    ].map((folder) => put(join(home, folder, "starter.frc")));
    expect(findForcefield("local:starter.frc", options)).toBe(paths[3]);
    for (const path of paths) {
      expect(["starter", "starter.frc", path].map((name) => findForcefield(name, options))).toEqual([
        path,
        path,
        path,
      ]);
      rmSync(path);
    }
    mkdirSync(join(home, "flow/starter"));
    expect(findForcefield("starter", options)).toMatch(/ff-util.data.starter\.frc$/);
    for (const name of ["./starter.frc", "local:starter.frc", paths[0]])
      expect(() => findForcefield(name, options)).toThrow("there is no forcefield file");
  });

  it("says where it looked, and what to do", () => {
    const home = scratch();
    expect(() => findForcefield("oplsaa", { folders: [home], environment: { HOME: home } })).toThrow(
      new RegExp(
        `"oplsaa" in any of\n  ${home}\n  ${home}/.seamm.d/data/Forcefields\n.*"seamm install forcefields"`,
        "s",
      ),
    );
  });
});

describe("loadForcefield", () => {
  it("parses again only when the file, or one that it includes, has changed", async () => {
    const home = scratch();
    const options = { environment: { HOME: home } };
    const define = (name) =>
      `!MolSSI forcefield 1\n#define ${name}\n1.0 1 metadata starter\n1.0 1 atom_types starter\n#end\n`;
    const main = put(
      join(home, "main.frc"),
      "!MolSSI forcefield 1\n#include parts/one.frc\n#include local:mine.frc missing_ok\n",
    );
    put(join(home, "parts/one.frc"), "!MolSSI forcefield 1\n#include two.frc\n");
    const two = put(join(home, "parts/two.frc"));
    const first = await loadForcefield(main, options);
    expect(await loadForcefield(main, { ...options, name: "starter" })).toBe(first);
    expect((await loadForcefield(main, { ...options, name: "starter/tip3p" })).file).toBe(first.file);

    put(join(home, "SEAMM/data/Forcefields/mine.frc"), define("mine"));
    expect((await loadForcefield(main, options)).file.forcefields).toEqual([
      "starter",
      "starter/tip3p",
      "mine",
    ]);
    put(two, STARTER.replace("#define starter\n", "#define changed\n"));
    expect((await loadForcefield(main, options)).name).toBe("changed");
    rmSync(two);
    await expect(loadForcefield(main, options)).rejects.toThrow("two.frc");
  });

  it("refuses a file of over 32 MiB", async () => {
    const path = put(join(scratch(), "big.frc"));
    truncateSync(path, 2 ** 25 + 1);
    await expect(loadForcefield(path)).rejects.toThrow("larger than 32 MiB");
  });

  it("gives back what a job's variable describes", async () => {
    const plain = {
      path: put(join(scratch(), "x.frc")),
      name: "starter/tip3p",
      version: null,
      "improper order": "centre-third",
    };
    for (const value of [plain, new Map(Object.entries(plain))])
      expect(await chosenForcefield(value)).toMatchObject({
        forcefield: { name: "starter/tip3p" },
        improperOrder: "centre-third",
      });
    await expect(chosenForcefield(undefined)).rejects.toThrow("no forcefield yet: add a Forcefield step");
    await expect(chosenForcefield("oplsaa")).rejects.toThrow("does not hold a forcefield");
  });
});

/** A server on the loopback interface. */
async function serve(answer) {
  const server = createServer((request, response) => answer(request.url, response));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

describe("installing", () => {
  // Each file holds its own address.
  const FILES = ["LICENSE", "sub/a.frc"].map((name) => ({
    name,
    path: `data/${name}`,
    sha256: createHash("sha256").update(`/data/${name}`).digest("hex"),
  }));

  it("downloads only what is missing, and keeps a changed file", async () => {
    const requests = [];
    const options = {
      folder: scratch(),
      baseUrl: await serve((url, response) => requests.push(url) && response.end(url)),
    };
    const install = async (more) =>
      (await installFiles(FILES, { ...options, ...more })).map(({ status }) => status);
    expect(await install()).toEqual(["installed", "installed"]);
    const changed = put(join(options.folder, "sub/a.frc"), "mine");
    expect(await install()).toEqual(["present", "kept"]);
    expect([readFileSync(changed, "utf8"), requests.length]).toEqual(["mine", 2]);
    expect(await install({ force: true })).toEqual(["present", "installed"]);
    expect([changed, `${changed}.1.bak`].map((path) => readFileSync(path, "utf8"))).toEqual([
      "/data/sub/a.frc",
      "mine",
    ]);
  });

  it.each([
    ["checksum is", (response) => response.end("other")],
    ["answered 404", (response) => response.writeHead(404).end()],
    ["more than 1 s", (response) => response.write("stalls")],
    ["larger than 32 MiB", (response) => response.end(Buffer.alloc(2 ** 25 + 1))],
  ])("writes nothing after an error: %s", async (message, fail) => {
    const folder = scratch();
    const baseUrl = await serve((url, response) =>
      url.endsWith(".frc") ? fail(response) : response.end(url),
    );
    const timeLimit = message === "more than 1 s" ? 1 : undefined;
    await expect(installFiles(FILES, { folder, baseUrl, timeLimit })).rejects.toThrow(message);
    expect(readdirSync(folder)).toEqual([]);
  });

  it.skipIf(!hasReference)("accepts the published files, which are then found by name", async () => {
    const mirror = await serve((url, response) =>
      response.end(
        readFileSync(
          reference(
            "forcefields",
            url === "/LICENSE" ? "LICENSE.forcefield_step" : url.replace("/forcefield_step/data/", ""),
          ),
        ),
      ),
    );
    const environment = { HOME: scratch(), SEAMM_FORCEFIELD_URL: `${mirror}/` };
    expect((await installForcefields({ environment })).map(({ status }) => status)).toEqual(
      Array(7).fill("installed"),
    );
    expect((await loadForcefield("pcff2018", { environment })).name).toBe("pcff");
    expect((await loadForcefield("reaxff/CH_2018.frc", { environment })).form).toBe("reaxff");
  });
});

import { execFileSync } from "node:child_process";
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import type { Property } from "../src/index.js";
import { openDatabase, readStructures, saveDatabase, writeFileAtomic } from "../src/node/index.js";
import { database, hydroxide, water } from "./samples.js";

async function systemNames(path: string): Promise<string[]> {
  const db = await openDatabase(path);
  const names = db.systems.map(({ name }) => name);
  db.close();
  return names;
}

describe("writeFileAtomic", () => {
  test("keeps a link and the permissions, and leaves no other file", async () => {
    const folder = scratch();
    const [target, link] = [join(folder, "target"), join(folder, "link")];
    await writeFileAtomic(target, "old", { mode: 0o770 });
    symlinkSync(target, link);
    await writeFileAtomic(link, "new");
    expect([
      readFileSync(target, "utf8"),
      statSync(target).mode & 0o777,
      lstatSync(link).isSymbolicLink(),
    ]).toEqual(["new", 0o770, true]);
    expect(readdirSync(folder).sort()).toEqual(["link", "target"]);
  });

  test("names the path that it cannot write", async () => {
    const folder = scratch();
    mkdirSync(join(folder, "taken"));
    await expect(writeFileAtomic(join(folder, "taken"), "")).rejects.toThrow(
      "taken: it is not a regular file",
    );
    await expect(writeFileAtomic(join(folder, "no/a"), "")).rejects.toThrow(
      "no/a: its folder does not exist",
    );
    expect(readdirSync(folder)).toEqual(["taken"]);
  });
});

describe("databases", () => {
  test("the last of several saves is the one that stays", async () => {
    const path = join(scratch(), "seamm.db");
    const db = await database();
    await Promise.all(
      ["a", "b", "c"].map((name) => {
        db.createSystem(name);
        return saveDatabase(db, path);
      }),
    );
    expect(await systemNames(path)).toEqual(["a", "b", "c"]);
  });

  test("are read as structures, whatever the file is called", async () => {
    const path = join(scratch(), "saved");
    const db = await database();
    const count = (name: string, value: number): Property => ({ name, type: "int", value });
    const { system } = db.add({
      ...water,
      systemName: "s",
      configurationName: "c",
      properties: [count("a", 1)],
    });
    system.createConfiguration(hydroxide, "d");
    system.properties.set(count("a", 2));
    await saveDatabase(db, path);
    expect(await readStructures(path)).toEqual([
      {
        ...water,
        systemName: "s",
        configurationName: "c",
        configurationNumber: 1,
        properties: [count("a", 1)],
      },
      {
        ...hydroxide,
        systemName: "s",
        configurationName: "d",
        configurationNumber: 2,
        properties: [count("a", 2)],
      },
    ]);
  });

  test.each(["-wal", "-journal"])(
    "a %s file that cannot be used stops reading and saving",
    async (suffix) => {
      const path = join(scratch(), "seamm.db");
      const db = await database();
      await saveDatabase(db, path);
      writeFileSync(path + suffix, "unfinished");
      await expect(openDatabase(path)).rejects.toThrow(`(${suffix})`);
      await expect(saveDatabase(db, path)).rejects.toThrow(`seamm.db${suffix} holds changes`);
      truncateSync(path + suffix);
      await saveDatabase(db, path);
      expect(await systemNames(path)).toEqual([]);
    },
  );

  test.skipIf(lacks("sqlite3"))(
    "a log that SQLite left is applied up to its last whole transaction",
    async () => {
      const path = join(scratch(), "seamm.db");
      await saveDatabase(await database(), path);
      const long = "x".repeat(20_000);
      const input = `PRAGMA integrity_check;\n.dbconfig no_ckpt_on_close on\nPRAGMA journal_mode = WAL;
      INSERT INTO system (name) VALUES ('first'); INSERT INTO system (name) VALUES ('${long}');`;
      expect(execFileSync("sqlite3", [path], { input, encoding: "utf8" })).toMatch(/^ok\n/);
      expect(await systemNames(path)).toEqual(["first", long]);
      const log = readFileSync(`${path}-wal`);
      writeFileSync(`${path}-wal`, log.fill(1, log.length - 10));
      expect(await systemNames(path)).toEqual(["first"]);
      truncateSync(`${path}-wal`);
      expect(await systemNames(path)).toEqual([]);
    },
  );
});

test("readStructures names the file in every refusal", async () => {
  const folder = scratch();
  const file = (name: string, size?: number): string => {
    writeFileSync(join(folder, name), "1\nhelium\nHe 0 0 0\n");
    if (size) truncateSync(join(folder, name), size);
    return join(folder, name);
  };
  expect(await readStructures(file("a.sdf"), { format: "XYZ" })).toMatchObject([{ systemName: "helium" }]);
  await expect(readStructures(file("a.sdf"))).rejects.toThrow("a.sdf, line 3: record 1: the file ends");
  await expect(readStructures(file("a.db"))).rejects.toThrow("a.db: Not an SQLite database");
  await expect(readStructures(file("big.xyz", 2 ** 28 + 1))).rejects.toThrow("big.xyz: the text has 257 MiB");
  await expect(readStructures(file("big.db", 2 ** 30 + 1))).rejects.toThrow(
    "big.db: The database has 1025 MiB",
  );
  await expect(readStructures(join(folder, "none.xyz"))).rejects.toThrow("none.xyz: there is no such file");
  await expect(readStructures(folder)).rejects.toThrow("this is a folder");
});

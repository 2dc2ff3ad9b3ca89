import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, relative } from "node:path";
import { fromSmiles } from "@seamm-ts/standard-steps";
import { forcefield } from "@seamm-ts/standard-steps/node";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { Folder } from "../src/node/folder.js";
import { startEditor } from "../src/node/index.js";
import type { CheckResult, Entry, FlowFile, Session } from "../src/protocol.js";
import { flowText, serveScratch } from "./server-support.js";

const WATER = flowText(fromSmiles({ smiles: "O" }));

/** A folder with links of every kind, beside another that it must not touch. */
function withLinks(): { folder: string; outside: string } {
  const top = scratch();
  const [folder, outside] = [join(top, "work"), join(top, "work-private")];
  mkdirSync(join(folder, "sub"), { recursive: true });
  mkdirSync(outside);
  writeFileSync(join(outside, "secret.flow"), "private words\n");
  writeFileSync(join(folder, "sub/real.flow"), WATER);
  writeFileSync(join(folder, "notes.txt"), "notes");
  symlinkSync(outside, join(folder, "out"));
  symlinkSync(join(outside, "secret.flow"), join(folder, "leak.flow"));
  symlinkSync(join(outside, "new.flow"), join(folder, "dangling.flow"));
  symlinkSync("sub/real.flow", join(folder, "alias.flow"));
  symlinkSync("notes.txt", join(folder, "disguised.flow"));
  return { folder, outside };
}

describe("who may ask", () => {
  test("the page and every route need the token", async () => {
    const [client] = await serveScratch();
    expect(client.url.hostname).toBe("127.0.0.1");
    expect(client.token).toMatch(/^[0-9a-f]{48}$/);
    expect(client.token).not.toBe((await serveScratch())[0].token);
    for (const path of ["/", "/index.html", "/?token=wrong"])
      expect((await client.send(path)).status, path).toBe(401);
    for (const authorization of [
      "",
      "Bearer ",
      `Bearer ${client.token.slice(1)}`,
      `Bearer ${client.token}0`,
    ]) {
      const headers = { ...client.headers, authorization };
      for (const route of ["session", "list", "flow", "run", "job/summary"])
        expect((await client.send(`/api/${route}`, headers)).status, route).toBe(401);
      for (const route of ["flow", "check", "run/form", "run/start", "run/cancel"])
        expect((await client.send(`/api/${route}`, headers, "{}")).status, route).toBe(401);
    }
  });

  test("the page comes with a strict policy, no referrer and no cookie", async () => {
    const [client] = await serveScratch();
    const { status, headers } = await client.send(`/?token=${client.token}`);
    expect(status).toBe(200);
    expect(headers["content-security-policy"]).toMatch(
      /default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    );
    expect(headers["referrer-policy"]).toBe("no-referrer");
    expect(headers).not.toHaveProperty("set-cookie");
    expect(headers).not.toHaveProperty("access-control-allow-origin");
    expect((await client.send("/main.js")).status).toBe(200);
    for (const path of ["/../node.js", "/..%2Fnode.js", "/%2e%2e/runner.js", "//main.js"])
      expect((await client.send(path)).status, path).toBe(404);
  });

  test("a foreign Host or Origin is refused, even with the token", async () => {
    const [client] = await serveScratch();
    const { port, origin } = client.url;
    const status = async (extra: Record<string, string>): Promise<number> =>
      (await client.send("/api/list", { ...client.headers, ...extra })).status;
    for (const host of [`example.test:${port}`, `127.0.0.1.example.test:${port}`, `localhost.test`])
      expect(await status({ host }), host).toBe(403);
    for (const other of [
      "http://example.test",
      "null",
      `http://127.0.0.1:${Number(port) + 1}`,
      `${origin}.test`,
    ])
      expect(await status({ origin: other }), other).toBe(403);
    expect(await status({ origin })).toBe(200);
    expect(await status({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(200);
  });

  test("a body that is too large, or is not the JSON expected, is refused", async () => {
    const [client] = await serveScratch();
    const post = async (body: string, extra = {}): Promise<number> =>
      (await client.send("/api/check", { ...client.headers, ...extra }, body)).status;
    const large = " ".repeat(16 * 2 ** 20 + 1);
    expect(await post(large)).toBe(413);
    expect(await post(large, { "transfer-encoding": "chunked" })).toBe(413);
    expect(await post("{}", { "content-type": "text/plain" })).toBe(415);
    for (const body of ["{", "null", '{"text": 1}']) expect(await post(body), body).toBe(400);
    expect((await client.get("constructor")).status).toBe(404);
  });

  test("a port that is in use is named", async () => {
    const [{ url, folder }] = await serveScratch();
    await expect(startEditor({ folder, port: Number(url.port) })).rejects.toThrow(
      `port ${url.port}: it is in use`,
    );
  });
});

describe("the folder", () => {
  test("nothing outside is read, written, listed or resumed", async () => {
    const { folder, outside } = withLinks();
    const [client] = await serveScratch({ folder });
    const secret = join(outside, "secret.flow");
    const paths = [relative(folder, secret), secret, "sub/../../work-private/secret.flow", "out/secret.flow"];
    for (const path of [...paths, "out/new.flow", "leak.flow", "dangling.flow"]) {
      const answers = await Promise.all([
        client.get("flow", { path }),
        client.post("flow", { path, text: WATER, force: true }),
        client.post("check", { path, text: WATER }),
        client.post("run/start", { path, text: WATER }),
        client.post("run/start", { text: WATER, resume: path }),
      ]);
      for (const { status, json } of answers)
        expect([status, json.error]).toEqual([403, `${path} is outside the editor's folder`]);
    }
    for (const dir of ["..", "out", outside]) expect((await client.get("list", { dir })).status).toBe(403);
    expect((await client.get("flow", { path: "notes.txt\0.flow" })).status).toBe(400);
    expect(readdirSync(outside)).toEqual(["secret.flow"]);
    expect(readFileSync(secret, "utf8")).toBe("private words\n");
  });

  test("no path resolves outside", () => {
    const { folder } = withLinks();
    const { resolve } = new Folder(folder);
    const part = fc.constantFrom(
      "",
      ".",
      "..",
      "sub",
      "out",
      "leak.flow",
      "dangling.flow",
      "alias.flow",
      "new",
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 5 }), (parts) => {
        try {
          return /^(\/(sub|real\.flow|new|.*(sub|new|real\.flow)\/.*))*$/.test(
            resolve(parts.join("/")).replace(folder, ""),
          );
        } catch (error) {
          return (error as { status?: number }).status === 403;
        }
      }),
    );
  });

  test("only .flow files are opened and saved", async () => {
    const { folder } = withLinks();
    const [client] = await serveScratch({ folder });
    for (const path of ["notes.txt", "disguised.flow", "seamm.ini", ""]) {
      expect((await client.get("flow", { path })).status, path).toBe(403);
      expect((await client.post("flow", { path, text: "x", force: true })).status, path).toBe(403);
    }
    expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("notes");
    expect((await client.get<FlowFile>("flow", { path: "alias.flow" })).json.text).toBe(WATER);
    expect((await client.get("flow", { path: "absent.flow" })).status).toBe(404);
    expect((await client.post("flow", { path: "absent/a.flow", text: WATER })).status).toBe(404);
  });

  test("a listing has the kinds, and no link that leads out", async () => {
    const { folder } = withLinks();
    mkdirSync(join(folder, "Job_000001"));
    writeFileSync(join(folder, "Job_000001/job_data.json"), "");
    const [client] = await serveScratch({ folder });
    expect((await client.get<Entry[]>("list")).json.map(({ name, kind }) => `${kind} ${name}`)).toEqual([
      ...["folder sub", "job Job_000001", "flow alias.flow", "flow disguised.flow", "file notes.txt"],
    ]);
  });

  test("saving does not replace what the page has not seen", async () => {
    const [client] = await serveScratch();
    const file = join(client.folder, "a.flow");
    const save = (text: string, options = {}) =>
      client.post<FlowFile>("flow", { path: "a.flow", text, ...options });
    const { stamp } = (await save("one")).json;
    expect(statSync(file).mode & 0o777).toBe(0o755);
    expect((await save("two")).json.error).toBe("a.flow exists already");
    chmodSync(file, 0o600);
    const both = await Promise.all([save("two", { stamp }), save("three", { stamp })]);
    expect(both.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await save("four", { force: true })).status).toBe(200);
    expect([readFileSync(file, "utf8"), statSync(file).mode & 0o777]).toEqual(["four", 0o600]);
    expect(readdirSync(client.folder)).toEqual(["a.flow"]);
  });

  test.each(["utf8", "utf16le"] as const)(
    "a file in %s with a BOM and CRLF opens like a clean one",
    async (encoding) => {
      const [client] = await serveScratch();
      writeFileSync(join(client.folder, "A.FLOW"), `\uFEFF${WATER.replaceAll("\n", "\r\n")}`, encoding);
      const { text, stamp } = (await client.get<FlowFile>("flow", { path: "A.FLOW" })).json;
      expect(text).toBe(WATER);
      expect((await client.post("flow", { path: "A.FLOW", text, stamp })).status).toBe(200);
    },
  );
});

describe("checking", () => {
  test("it gives the steps, and the problems of a text", async () => {
    const [client] = await serveScratch({ flow: "new.flow" });
    const { flow, steps, warnings } = (await client.get<Session>("session")).json;
    expect([flow, warnings]).toEqual(["new.flow", []]);
    expect(steps).toContainEqual(
      expect.objectContaining({ namespace: "org.molssi.seamm.xtb", name: "Energy" }),
    );
    const problems = async (text: string) =>
      (await client.post<CheckResult>("check", { text })).json.problems;
    expect(await problems(WATER)).toEqual([]);
    expect(await problems(flowText(fromSmiles({ smiles: "$nothing" })))).toMatchObject([
      { step: "1", parameter: "smiles string" },
    ]);
    expect((await problems("words"))[0]?.message).toContain("this is not a flowchart");
    expect(readdirSync(client.folder)).toEqual([]);
  });

  test("it opens installed forcefields, and no other file that a flowchart names", async () => {
    const { folder, outside } = withLinks();
    const secret = join(outside, "secret.flow");
    symlinkSync(secret, join(folder, "linked.frc"));
    writeFileSync(join(folder, "including.frc"), `!MolSSI forcefield 1\n#include ${secret}\n`);
    const [client] = await serveScratch({ folder });
    const problems = async (file: string, name = "default") =>
      (await client.post<CheckResult>("check", { text: flowText(forcefield({ file, name })) })).json.problems;
    for (const file of [
      secret,
      `${secret}.absent`,
      relative(folder, secret),
      "out/secret.flow",
      "~",
      "local:../x",
      "linked",
      " including.frc",
    ])
      expect(await problems(file), file).toEqual([]);
    expect(await problems("starter.frc")).toEqual([]);
    expect((await problems("starter.frc", "unheard"))[0]?.message).toContain("unheard");
    expect((await problems("unheard.frc"))[0]?.message).toContain("there is no forcefield file");
  });
});

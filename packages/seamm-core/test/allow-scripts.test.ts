import { expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { defineStep, Flowchart } from "../src/index.js";
import { run } from "../src/node/index.js";

it.each([undefined, true])("shows steps the permission for scripts when it is %s", async (allowScripts) => {
  const seen: boolean[] = [];
  const step = defineStep({
    name: "Script",
    description: "Notes the permission.",
    check: (checker) => void seen.push(checker.allowsScripts),
    run: (context) => void seen.push(context.allowsScripts),
  });
  (await run(new Flowchart().add(step()), { directory: scratch(), allowScripts })).database.close();
  expect(seen).toEqual([allowScripts === true, allowScripts === true]);
});

// Closes ./check: names the skipped tests, and prints the counts on one line.
// Arguments: vitest's JSON report, its exit status, and how many other checks failed.
import { existsSync, readFileSync } from "node:fs";

const [report, status, otherFailures] = process.argv.slice(2);
const files = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")).testResults : [];
const tests = files.flatMap((file) => file.assertionResults);
const count = (wanted) => tests.filter((test) => test.status === wanted).length;
const skipped = tests.filter((test) => test.status !== "passed" && test.status !== "failed");
for (const test of skipped) console.log(`skipped: ${test.fullName}`);

// A test file that cannot be loaded fails without any of its tests failing.
const failed = Math.max(count("failed"), status === "0" ? 0 : 1) + Number(otherFailures);
console.log(`${count("passed")} passed, ${failed} failed, ${skipped.length} skipped`);
process.exitCode = failed > 0 ? 1 : 0;

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { inspect } from "./inspect.js";
import { selfTest } from "./self-test.js";

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const reports = process.argv.slice(2);
if (reports.length === 0) refuse("usage: .ci/browser/run REPORT.html..");
for (const report of reports) if (!existsSync(report)) refuse(`${report}: no such file`);
const executablePath = findChromium() ?? refuse("Chromium is not on the PATH; install it, or set CHROMIUM");

const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
function conclude(name, problems) {
  console.log(`${problems.length === 0 ? "ok  " : "FAIL"} ${name}`);
  for (const problem of problems) console.log(`     ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}
try {
  conclude("the test fails on each broken page", await selfTest(browser));
  for (const report of reports) conclude(report, await inspect(browser, report));
} finally {
  await browser.close();
}

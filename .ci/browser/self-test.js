import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "./inspect.js";

const frame = '<path d="M20 20V280H380" fill="none" stroke="#666"/><text x="40" y="40">error</text>';
const curve = '<path d="M30 250L370 40" stroke="#0072b2" stroke-width="2"/>';
const svg = (content, style = "") => `<svg width="400" height="300" style="${style}">${content}</svg>`;
const sound = svg(frame + curve);

/** A sound page must pass, and each broken one must fail for its own reason. Returns where that is not so. */
export async function selfTest(browser) {
  const server = createServer((request, response) => response.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const loopback = `http://127.0.0.1:${server.address().port}/`;
  const pages = [
    ["a sound page", sound, null],
    ["a script from a server", `${sound}<script src="${loopback}"></script>`, "request: "],
    ["a console error", `${sound}<script>console.error("broken")</script>`, "console error: broken"],
    ["an exception", `${sound}<script>throw new Error("broken")</script>`, "script error: broken"],
    ["no chart", "<p>Nothing</p>", "no chart"],
    ["axes without data", svg(frame), "a chart is not drawn"],
    ["an invisible chart", svg(frame + curve, "opacity:0"), "a chart is not drawn"],
  ];
  const folder = await mkdtemp(join(tmpdir(), "hho-browser-"));
  const surprises = [];
  try {
    for (const [name, body, expected] of pages) {
      const file = join(folder, "page.html");
      await writeFile(file, `<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`);
      const problems = await inspect(browser, file);
      const asExpected = expected ? problems.some((problem) => problem.startsWith(expected)) : problems.length === 0;
      if (!asExpected) surprises.push(`${name}: expected ${expected ?? "no problem"}, found [${problems.join("; ")}]`);
    }
  } finally {
    server.close();
    await rm(folder, { recursive: true });
  }
  return surprises;
}

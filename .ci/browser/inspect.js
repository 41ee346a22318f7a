import { pathToFileURL } from "node:url";

const TIMEOUT_MS = 30_000;
// Axes, grid and text are grey. A legend's swatch has colour, but is too narrow; data runs across the chart.
const LEAST_COLOURED_PIXELS = 200;
const LEAST_COLOURED_SHARE_OF_WIDTH = 0.25;

/** Opens a report from file://, goes to a chart, and returns what is wrong. */
export async function inspect(browser, file) {
  const address = pathToFileURL(file).href;
  const problems = [];
  const isOwn = (url) => /^(data|blob):/.test(url) || url.split("#")[0] === address;
  const context = await browser.newContext({ viewport: { width: 1600, height: 1000 } });
  context.setDefaultTimeout(TIMEOUT_MS);
  await context.route((url) => !isOwn(url.href), (route) => route.abort());
  const page = await context.newPage();
  page.on("request", (request) => isOwn(request.url()) || problems.push(`request: ${request.url()}`));
  page.on("websocket", (socket) => problems.push(`request: ${socket.url()}`));
  page.on("console", (message) => message.type() === "error" && problems.push(`console error: ${message.text()}`));
  page.on("pageerror", (error) => problems.push(`script error: ${error.message}`));
  try {
    await page.goto(address);
    const isAllure = await page.evaluate(() => "allure" in window);
    await (isAllure ? visitAllure(page) : visitPlain(page));
    await page.waitForLoadState("networkidle");
  } catch (error) {
    problems.push(error.message.split("\n")[0]);
  }
  await context.close();
  return problems;
}

async function visitPlain(page) {
  const charts = await page.locator("svg:not(svg svg)").all();
  if (charts.length === 0) throw new Error("no chart on the page");
  for (const chart of charts) await requireDrawn(page, chart);
}

/** Goes as a reader would: the overview, each tab, down the tree to a chart, and its attachment. */
async function visitAllure(page) {
  await page.locator("[data-id=summary] svg").waitFor();
  await page.locator(".side-nav a[href='#categories']").click();
  await page.locator(".tree").first().waitFor();
  await page.locator(".side-nav a[href='#graph']").click();
  await page.locator("[data-id=status-chart] svg").waitFor();
  await page.locator(".side-nav a[href='#suites']").click();
  const chart = await page.evaluate(findChart);
  if (!chart) throw new Error("no chart on the page");
  for (const uid of chart.path) {
    await page.locator(`.node[data-uid="${uid}"] .node__title, .node__title[data-uid="${uid}"]`).first().click();
  }
  await requireDrawn(page, page.locator(`.test-result img[data-file="${chart.source}"]`).first());
  await page.locator(`.attachment-row[data-uid="${chart.uid}"] .attachment-row__name`).click();
  await requireDrawn(page, page.locator(".attachment-row__content img").first());
}

/** Runs in the page: the way through the tree to the first line or bar chart. */
function findChart() {
  const read = (name) => atob(window.reportData[`data/${name}`]);
  const isChart = (file) => /class="(curve|bar)"/.test(read(`attachments/${file.source}`));
  function search(node, path) {
    for (const child of node.children ?? []) {
      const found = search(child, [...path, child.uid]);
      if (found) return found;
    }
    const file = !node.children && JSON.parse(read(`test-cases/${node.uid}.json`)).testStage?.attachments.find(isChart);
    return file && { path, uid: file.uid, source: file.source };
  }
  return search(JSON.parse(read("suites.json")), []);
}

/** Judges a screenshot, so a chart that is in the page but hidden, covered or empty does not count. */
async function requireDrawn(page, chart) {
  await chart.evaluate((element) => element.src && element.decode());
  if (!(await chart.isVisible())) throw new Error("a chart is not drawn: it is hidden");
  const ink = await page.evaluate(measureInk, (await chart.screenshot()).toString("base64"));
  if (ink.pixels < LEAST_COLOURED_PIXELS || ink.shareOfWidth < LEAST_COLOURED_SHARE_OF_WIDTH) {
    throw new Error(`a chart is not drawn: ${ink.pixels} coloured pixels, across ${Math.round(100 * ink.shareOfWidth)}% of it`);
  }
}

/** Runs in the page. */
async function measureInk(png) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, image.width, image.height);
  const columns = new Set();
  let pixels = 0;
  for (let i = 0; i < data.length; i += 4) {
    const colour = data.subarray(i, i + 3);
    if (Math.max(...colour) - Math.min(...colour) > 40) {
      pixels++;
      columns.add((i / 4) % image.width);
    }
  }
  return { pixels, shareOfWidth: columns.size / image.width };
}

import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { expect, generated, research, test } from "../../tests/browser/support.ts";
import { longestTask, mebibytes, median, report, settled, timed, timeViews } from "./support.ts";

const DIST = join(import.meta.dirname, "../../dist");
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** What the service worker keeps for use with no network, gzipped as a host would send it. */
function gzipped(): Map<string, Buffer> {
  const listed = readFileSync(join(DIST, "offline.js"), "utf8");
  const names = readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter(
    (name) => statSync(join(DIST, name)).isFile() && listed.includes(`"${name}"`),
  );
  return new Map(names.map((name) => [name, gzipSync(readFileSync(join(DIST, name)))]));
}

/** From a click on Tags to its first headline, and to the end of all its work. */
async function timeTags(page: Page): Promise<void> {
  const started = performance.now();
  await page.getByRole("navigation").getByRole("link", { name: "Tags" }).click();
  await page.waitForFunction(
    () => /reach|furthest/.test(document.querySelector(".headline")?.textContent ?? ""),
    undefined,
    { timeout: 300_000 },
  );
  report("Tags, first answer", performance.now() - started, "ms");
  await page.waitForFunction(
    () => !document.querySelector(".headline")?.textContent?.includes("first look"),
    undefined,
    { timeout: 300_000 },
  );
  report("Tags, from the tested topics", performance.now() - started, "ms");
  await settled(page);
  report("Tags, final answer with its range", performance.now() - started, "ms");
}

test("the first picture over 10 Mbit/s", async ({ browser }) => {
  const files = gzipped();
  expect(files.size).toBeGreaterThan(6);
  for (const [name, bytes] of files) {
    if (name.endsWith(".wasm")) report(name.split("-")[0], bytes.length / 1e6, "MB gzipped");
  }
  const total = [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  report("all that is kept for offline use", total / 1e6, "MB gzipped");

  const server = createServer((request, response) => {
    const name = request.url?.slice(1) || "index.html";
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    const headers = {
      "Content-Type": type,
      "Content-Encoding": "gzip",
      "Cache-Control": "max-age=600",
    };
    response.writeHead(files.has(name) ? 200 : 404, headers).end(files.get(name));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const times = [];
  for (let visit = 0; visit < 5; visit++) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    const link = {
      offline: false,
      latency: 20,
      downloadThroughput: 1.25e6,
      uploadThroughput: 1.25e6,
    };
    await session.send("Network.emulateNetworkConditions", link);
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, {
      waitUntil: "commit",
    });
    const drawn = await page.waitForFunction(
      () => document.querySelector(".network[aria-busy=false]") && performance.now(),
    );
    times.push((await drawn.jsonValue()) ?? Number.NaN);
    await page.close();
  }
  server.close();
  report("median of five first visits", median(times), "ms");
});

test("Tags on the town", async ({ app, page }) => {
  await app.drawn();
  await timeTags(page);
});

test("Tags on Last.fm", async ({ app, page }) => {
  await app.open(research("lastfm"));
  await app.drawn();
  await timeTags(page);
});

test("100,000 people, 1,000,000 ties and 1,000,000 actions", async ({ app, page, browser }) => {
  const size = ["--people", "100000", "--degree", "10", "--actions", "1000000"];
  const files = generated(...size, "--probability", "0.05", "--connected-bonus", "0.05");
  const tour = async () => {
    await app.choose(files);
    const opened = () => expect(app.dataset).toContainText("100,000 people", { timeout: 300_000 });
    report(
      "Influence, reading included",
      await timed(() => opened().then(() => settled(page))),
      "ms",
    );
    await timeViews(app, ["Structures", "Flows", "Spread"]);
    await app.drawn();
    await timeTags(page);
    await app.press("Share");
    report("the report", await timed(() => app.save("Save a report")), "ms");
  };
  report("longest task", await longestTask(page, tour), "ms");
  report("peak memory", await mebibytes(browser, "VmHWM"), "MiB");
});

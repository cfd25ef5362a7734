// The service worker, on a host with the habits of real ones.

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base } from "@playwright/test";
import { App, expect } from "./support.ts";

interface Host {
  url: string;
  state: "up" | "failing" | "down";
}

/** Passes the built page on, with a manual of two pages. It sends `index.html` on to its folder. */
const test = base.extend<{ host: Host }>({
  host: async ({ baseURL, page }, use) => {
    const host: Host = { url: "", state: "up" };
    const server = createServer(async (request, response) => {
      const path = request.url ?? "/";
      const html = (text: string) =>
        response.writeHead(200, { "content-type": "text/html" }).end(text);
      if (host.state === "down") return request.socket.destroy();
      if (host.state === "failing") return response.writeHead(503).end("Unavailable");
      if (path.endsWith("/index.html")) {
        return response.writeHead(308, { location: path.replace(/index.html$/, "") }).end();
      }
      if (path.startsWith("/neighbour/")) return html("The neighbour");
      if (path.startsWith("/manual/")) return html(`The manual at ${path}`);
      const built = await fetch(new URL(path.slice(1), baseURL));
      let body: Buffer | string = Buffer.from(await built.arrayBuffer());
      if (path === "/offline.js" && !body.includes('"manual/index.html"')) {
        const files = '"files":["manual/index.html","manual/spread.html",';
        body = body.toString().replace('"files":[', files);
      }
      response.writeHead(built.status, { "content-type": built.headers.get("content-type") ?? "" });
      response.end(body);
    });
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await use(host);
    server.closeAllConnections();
    server.close();
  },
});

test.use({ serviceWorkers: "allow" });

for (const state of ["down", "failing"] as const) {
  test(`the page and its manual open while the host is ${state}`, async ({ host, page }) => {
    host.state = state;
    for (const address of ["index.html", "?from=mail"]) {
      await page.goto(host.url + address);
      await new App(page).answered();
    }
    const manual = await page.getByRole("link", { name: "Manual" }).getAttribute("href");
    for (const address of [manual, "manual/", "manual/spread.html", "manual/spread"]) {
      await page.goto(host.url + address);
      await expect(page.locator("body")).toContainText("The manual at /manual/");
    }
  });
}

test("a neighbouring folder is never answered with the page", async ({ host, page }) => {
  await page.goto(`${host.url}neighbour/`);
  await expect(page.locator("body")).toHaveText("The neighbour");
  host.state = "failing";
  expect((await page.reload())?.status()).toBe(503);
  host.state = "down";
  await expect(page.goto(`${host.url}neighbour/`)).rejects.toThrow();
});

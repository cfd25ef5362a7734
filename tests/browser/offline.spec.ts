import { expect, test, written } from "./support.ts";

test.use({ serviceWorkers: "allow" });

test("after one visit the page works with no network", async ({ app, page, context }) => {
  await page.evaluate(() => navigator.serviceWorker.ready);
  await context.setOffline(true);
  await context.route("**", (route) => route.abort());
  await page.reload();
  await app.answered();
  await app.open(written({ "ties.csv": "source,target\nann,bob\n" }));
  await expect(app.headline).toContainText("of 2");
});

test("the page can be installed", async ({ app, context }) => {
  await app.page.evaluate(() => navigator.serviceWorker.ready);
  const browser = await context.newCDPSession(app.page);
  const { errors, data } = await browser.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect(JSON.parse(data ?? "")).toMatchObject({ name: "Ripplescope", display: "standalone" });
});

test("only the starters and the icons keep their names from one version to the next", async ({
  app,
}) => {
  const kept = await app.page.evaluate(async () => {
    await navigator.serviceWorker.ready;
    const cache = await caches.open((await caches.keys())[0]);
    const page = (await cache.keys()).filter((request) => !request.url.includes("/manual/"));
    return page.map((request) => request.url.split("/").pop() ?? "");
  });
  const unversioned = kept.filter((name) => !/-[0-9a-f]{8,}/.test(name));
  expect(unversioned.sort()).toEqual([
    "boot.js",
    "icon.png",
    "icon.svg",
    "index.html",
    "manifest.json",
    "worker.js",
  ]);
  expect(kept.filter((name) => name.endsWith(".wasm"))).toHaveLength(2);
});

test("the content security policy stops a request to another origin", async ({ page, baseURL }) => {
  await page.goto("./");
  // The same test server under its other name is another origin.
  const elsewhere = (baseURL ?? "").replace("127.0.0.1", "localhost");
  const broken = await page.evaluate((url) => {
    const violation = new Promise<string>((resolve) => {
      addEventListener("securitypolicyviolation", (event) => resolve(event.violatedDirective));
    });
    return fetch(url, { mode: "no-cors" }).then(
      () => "nothing",
      () => violation,
    );
  }, elsewhere);
  expect(broken).toBe("connect-src");
});

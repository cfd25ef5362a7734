// No work is lost, and none is said to be kept that is not.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { App, expect, generated, test, written } from "./support.ts";

const KEPT = "A copy of this work is kept";
const SMALL = ["--people", "40", "--items", "150"];

function fixture(name: string): Buffer {
  return readFileSync(join(import.meta.dirname, "../fixtures", name));
}

function footer(page: Page) {
  return page.getByRole("contentinfo");
}

/** Leaves the page's origin no room in the browser's storage. */
async function fillStorage(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const origin = new URL(page.url()).origin;
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
}

/** The settings of every work in this copy's storage. */
function keptSettings(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((done) => request.addEventListener("success", () => done(request.result)));
    const database = await result(indexedDB.open(`ripplescope ${location.pathname}`));
    const works = await result(database.transaction("works").objectStore("works").getAll());
    database.close();
    return works.map((work) => JSON.parse(work).settings).sort();
  });
}

test("with storage full the page says so, and asks before the work is dropped", async ({
  page,
}) => {
  const app = new App(page);
  await page.goto("./icon.svg");
  await fillStorage(page);
  await app.visit("view=influence");
  await app.open(generated());
  await expect(footer(page)).toContainText("This work is not kept");
  await expect(footer(page)).not.toContainText(KEPT);

  const others = written({
    "ties.csv": "source,target\nann,bob\n",
    "log.csv": "user,item,time\nann,x,1\n",
  });
  const asked = page.waitForEvent("dialog");
  await app.choose(others);
  expect((await asked).message()).toContain("graph.csv, log.csv is not kept");
  await (await asked).dismiss();
  await expect(app.dataset).toContainText("160 people");

  const leaving = page.waitForEvent("dialog");
  await app.press("Delays");
  await page.close({ runBeforeUnload: true });
  expect((await leaving).type()).toBe("beforeunload");
  await (await leaving).dismiss();

  await app.press("Share");
  await app.save("Save the project");
  await page.keyboard.press("Escape");
  await app.choose(others);
  await expect(app.dataset).toContainText("2 people");
});

test("Back to an example and Forward again returns to the user's data", async ({ app, page }) => {
  await app.visit("view=influence&example=class");
  await app.open(generated(...SMALL));
  await app.select("Estimator", "bernoulli");
  const answer = await app.headline.innerText();
  await page.goBack();
  await expect(app.dataset).toContainText("24 people");
  await expect(page.getByRole("complementary", { name: "Your data" })).toContainText("graph.csv");
  await page.goForward();
  await expect(app.dataset).toContainText("40 people");
  await expect(app.headline).toHaveText(answer);

  await page.goBack();
  await app.press("Go back to it");
  await expect(app.headline).toHaveText(answer);
  await expect(footer(page)).toContainText(KEPT);
});

test("two tabs whose files have the same names keep their own settings", async ({
  app,
  page,
  context,
}) => {
  const other = new App(await context.newPage());
  await other.visit("view=influence");
  await app.open(generated(...SMALL));
  await expect(footer(page)).toContainText(KEPT);
  await other.open(generated("--people", "30", "--items", "150"));
  await expect(footer(other.page)).toContainText(KEPT);
  await other.set("tau", "5h");
  await app.set("tau", "7h");
  const both = ["#view=influence&tau=5h", "#view=influence&tau=7h"];
  await expect.poll(() => keptSettings(page)).toEqual(both);

  await page.reload();
  await page.getByText("1 earlier work").click();
  await page.getByRole("button", { name: "Restore" }).last().click();
  await expect(app.dataset).toContainText("30 people");
  await expect(page.getByRole("textbox", { name: "tau" })).toHaveValue("5h");

  // That work is this tab's now, and the other must not claim it.
  await expect(footer(page)).toContainText(KEPT);
  expect(await keptSettings(page)).toEqual(both);
  await other.page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(footer(other.page)).toContainText("not kept: another tab");
  await app.press("Erase all 2 kept works");
  await expect.poll(() => keptSettings(page)).toEqual([]);
});

test("two copies of the page on one origin keep their works apart", async ({
  app,
  page,
  context,
}) => {
  await context.route("**/copy/**", async (route) => {
    const url = route.request().url().replace("/copy/", "/");
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await app.open(generated(...SMALL));
  await expect(footer(page)).toContainText(KEPT);
  await page.goto("./copy/#view=influence");
  await app.answered();
  await expect(page.getByRole("button", { name: "Restore" })).toHaveCount(0);
  await app.open(generated("--people", "30", "--items", "150"));
  await app.press("Erase it");
  await page.goto("./index.html");
  await app.press("Restore");
  await expect(app.dataset).toContainText("40 people");
});

test("work kept in storage format 2 is restored", async ({ app, page }) => {
  const stored = JSON.parse(fixture("storage-2.json").toString());
  const [[id, project]] = Object.entries<string>(stored.projects);
  await page.goto("./icon.svg");
  await page.evaluate(
    async ({ stored, id, bytes }) => {
      const request = indexedDB.open(
        `ripplescope ${new URL(".", location.href).pathname}`,
        stored.version,
      );
      request.onupgradeneeded = () => {
        for (const store of ["works", "projects"]) request.result.createObjectStore(store);
      };
      await new Promise((done) => request.addEventListener("success", done));
      const transaction = request.result.transaction(["works", "projects"], "readwrite");
      transaction.objectStore("works").put(stored.works[id], id);
      transaction.objectStore("projects").put(new Blob([new Uint8Array(bytes)]), id);
      await new Promise((done) => transaction.addEventListener("complete", done));
    },
    { stored, id, bytes: [...fixture(project)] },
  );
  await app.visit("view=influence");
  await expect(page.getByRole("complementary", { name: "Last work" })).toContainText(
    "Three friends",
  );
  await app.press("Restore");
  await expect(page.locator(".side tbody tr").first()).toContainText("1 of 1");
  await expect(page.getByRole("textbox", { name: "tau" })).toHaveValue("1s");
});

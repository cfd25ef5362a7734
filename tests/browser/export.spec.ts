import { expect, test, written } from "./support.ts";

const FILES = {
  "graph.csv": "source,target\n=1+1,<b>é&</b>\n",
  "log.csv": "user,item,time\n=1+1,x,1\n<b>é&</b>,x,2\n",
};

test("a table is saved as CSV that a spreadsheet shows as text", async ({ app }) => {
  await app.open(written(FILES));
  const csv = (await app.save("Save as CSV")).toString();
  expect(csv.startsWith("\uFEFF")).toBe(true);
  expect(csv).toContain("'=1+1,<b>é&</b>");
});

test("a saved table has its numbers in full, with their intervals", async ({ app, page }) => {
  const row = async (label: string) =>
    (await app.save(`Save as CSV: ${label}`)).toString().split("\n")[1];
  expect(await row("The strongest ties")).toMatch(/^[^,]+,[^,]+(,0\.\d{6,}){3},/);
  await app.show("Spread");
  expect(await row("Seeds")).toMatch(/^[^,]+(,[\d.]+){4}$/);
  await expect(page.getByRole("table", { name: "Seeds" })).toContainText("±");
});

test("the network is saved as SVG in which names stay text", async ({ app, page }) => {
  await app.open(written(FILES));
  await app.drawn();
  const svg = (await app.save("Save as SVG: Network")).toString();
  const labels = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, "image/svg+xml");
    return [...picture.querySelectorAll("text, parsererror")].map((label) => label.textContent);
  }, svg);
  expect(labels).toEqual(expect.arrayContaining(["=1+1", "<b>é&</b>"]));
  expect(svg).not.toContain("<b>");
});

test("the network and a chart are saved as PNG and SVG", async ({ app, page }) => {
  await app.show("Spread");
  await app.drawn();
  for (const figure of [page.locator(".network"), page.locator(".chart").first()]) {
    const png = await app.save("Save as PNG", figure);
    expect(png.subarray(1, 4).toString()).toBe("PNG");
    expect(png.readUInt32BE(16)).toBeGreaterThan(1500);
    // A blank picture of this size packs into far less.
    expect(png.length).toBeGreaterThan(45_000);
    expect((await app.save("Save as SVG", figure)).toString()).toMatch(
      /<(polyline|path) .*<text /s,
    );
  }
});

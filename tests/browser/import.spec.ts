import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { command, drop, expect, generated, shared, test, written } from "./support.ts";

const TIES = "source,target\nAnn,Bob\nBob,Cy\n";
const LOG = "user,item,time\nAnn,x,1\nBob,x,2\nCy,x,3\n";

function button(page: Page, name: string) {
  return page.getByRole("region", { name: "Dataset" }).getByRole("button", { name });
}

test("clean files need no click, in either order and by any name", async ({ app, page }) => {
  await drop(page, written({ "graph.csv": LOG, "log.gz": gzipSync(TIES) }));
  await expect(app.dataset).toContainText("3 people · 2 ties · 3 actions on 1 item");
  await expect(page.locator(".review")).toHaveCount(0);
  await button(page, "Check the files").click();
  await button(page, "Back to the example").click();
  await expect(app.dataset).toContainText("Generated example");
});

test("a zip of a network and a log opens as both", async ({ app, page }) => {
  await drop(page, [join(import.meta.dirname, "../fixtures/two-files.zip")]);
  await expect(app.dataset).toContainText("3 people · 2 ties · 3 actions on 1 item");
});

test("names and hashtags are the same however their letters are encoded", async ({ app }) => {
  const rows = ["Zo\u00eb,1,#\uff4a\uff41\uff5a\uff5a #हिन्दी", "Bob,2,@Zoe\u0308 #JAZZ #हिन्दी"];
  const files = written({ messages: `author,time,text\n${rows.join("\n")}\n` });
  const sizes = command<object>("inspect", "--log", files[0]);
  expect(sizes).toMatchObject({ people: 2, edges: 1, actions: 4, items: 2 });
  await app.open(files);
  await expect(app.dataset).toContainText("2 people · 1 tie · 4 actions on 2 items");
  await app.show("Flows");
  await app.search("Keywords", "#हिन्दी");
  await expect(app.headline).toContainText("#हिन्दी");
});

test("a log joins the open network, and another network replaces both", async ({ app }) => {
  const [ties, log, other] = written({ "t.csv": TIES, "l.csv": LOG, "o.csv": "p,q\n" });
  await app.open([ties]);
  await app.choose([log]);
  await expect(app.dataset).toContainText("3 people · 2 ties · 3 actions");
  await app.choose([other]);
  await expect(app.dataset).toContainText("2 people · 1 tie");
  await expect(app.dataset).not.toContainText("l.csv");
});

test("the direction is a sentence with real names, and flips", async ({ app, page }) => {
  await app.open(written({ "f.csv": "follower,followee\nAnn,Bob\n" }));
  await expect(app.dataset).toContainText("Bob can influence Ann");
  await button(page, "Flip").click();
  await expect(app.dataset).toContainText("Ann can influence Bob");
  await button(page, "Check the files").click();
  await button(page, "Both ways").click();
  await expect(app.dataset).toContainText("2 people · 2 ties");
});

test("guessed roles are shown, and a role or the unit changes at once", async ({ app, page }) => {
  await app.open(written({ "l.txt": "x Ann 1700000000\nx Bob 1700000100\nx Cy 1700000200\n" }));
  await expect(app.dataset).toContainText("1 person · 0 ties · 3 actions on 3 items");
  await page.getByLabel("Role of Column 2").selectOption("Person");
  await expect(app.dataset).toContainText("3 people · 0 ties · 3 actions on 1 item");
  await expect(page.getByLabel("Role of Column 1")).toHaveValue("Item");
  const notices = page.getByRole("list", { name: "Notices" });
  await expect(notices).toContainText("Unix seconds");
  await page.getByRole("combobox", { name: "Times are" }).selectOption("Unix milliseconds");
  await expect(notices).not.toContainText("Unix seconds");
  await expect(page.getByRole("img", { name: "Actions over time" })).toBeVisible();
});

test("dates that fit two orders are asked about", async ({ app, page }) => {
  const log = "user,item,time\nAnn,x,01/02/2024\nBob,x,03/02/2024\n";
  await app.choose(written({ "t.csv": TIES, "l.csv": log }));
  await expect(page.getByRole("alert")).toContainText("day/month or month/day");
  await expect(page.getByRole("alert")).not.toContainText("--");
  await button(page, "Month, day, year").click();
  await expect(app.dataset).toContainText("2 actions");
  await expect(app.dataset).toContainText("read as month, day, year");
});

test("bad files name their cause, and the open dataset stays", async ({ app, page }) => {
  const before = await app.headline.textContent();
  const [huge] = written({ "huge.csv": TIES });
  truncateSync(huge, 2 ** 30 + 1);
  const cases: [string[], string][] = [
    [written({ "empty.csv": "" }), "empty.csv: it is empty"],
    [written({ "p.csv": Buffer.from("89504e470d0a1a0a", "hex") }), "a picture"],
    [written({ "t.csv": TIES, "l.csv": LOG.toLowerCase() }), "letter case"],
    [[huge], "ripplescope command"],
  ];
  for (const [files, cause] of cases) {
    await app.choose(files);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(app.headline).toHaveText(before ?? "");
  }
});

test("notices show their lines, and weights can be scaled", async ({ app, page }) => {
  await app.open(written({ "t.csv": 'source,target,weight\na,c,3\nb,c,12\n"<b>x</b>\n' }));
  const notices = page.getByRole("list", { name: "Notices" });
  await expect(notices).toContainText('line 4: a quote is never closed: "<b>x</b>');
  await button(page, "Scale them per person").click();
  await expect(notices).toContainText("add up to 1");
});

test("cells are pasted anywhere, and the templates open", async ({ app, page }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Formats and templates").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save messages.csv").click(),
  ]);
  const cells = readFileSync(await download.path(), "utf8").replaceAll(",", "\t");
  await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.dataset).toContainText("Pasted table3 people · 2 ties · 3 actions on 1 item");
  await button(page, "Check the files").click();
  await button(page, "Words and phrases").click();
  await expect(app.dataset).toContainText("4 actions on 2 items");
});

test("a log alone gets ties that are labelled as inferred, until a network comes", async ({
  app,
}) => {
  const [graph, log] = generated();
  await app.open([log]);
  await expect(app.dataset).toContainText(/\d inferred ties/);
  await expect(app.dataset.getByRole("note")).toContainText("overstated");
  await app.choose([graph]);
  await expect(app.dataset).toContainText("log.csv, graph.csv");
  await expect(app.dataset).not.toContainText("inferred");
});

test("a long reading shows progress and can be cancelled", async ({ app, page }) => {
  await app.choose(written({ "big.csv": LOG + "Ann,x,4\n".repeat(20_000_000) }));
  await expect(app.dataset.locator("progress[value]")).toBeAttached();
  await button(page, "Cancel").click();
  await expect(app.dataset).toContainText("Cancelled");
  await expect(app.dataset).toContainText("Generated example");
});

test("the previews are accessible and fit a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open(written({ "t.txt": "Ann Bob 3\nBob Cy 4\n", "l.csv": LOG }));
  await page.getByText("Templates, formats and pasting").click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const { violations } = await new AxeBuilder({ page }).include(".dataset").analyze();
  expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0].html}`)).toEqual([]);
});

test("the medical innovation pair goes from a drop to Structures", async ({ app, page }) => {
  const files = ["ckm_network.dat", "ckm_nodes.csv"];
  await drop(
    page,
    files.map((file) => shared(`data/medical-innovation/${file}`)),
  );
  await expect(app.dataset).toContainText("246 people · 1,848 ties (924 pairs) · 109 actions");
  await app.show("Structures");
  await expect(app.headline).toContainText("%");
});

test("a NodeXL workbook opens in the browser", async ({ app }) => {
  await app.open([shared("data/formats/ABC-D_raw.xlsx")]);
  await expect(app.dataset).toContainText("76 people");
});

const FORM = `Timestamp,What is your name?,Who do you ask for advice?,Year
3/14/2025 10:00:00,Ana,Cy,2
3/14/2025 10:01:00,Ben,"Ana, Cy",1
3/14/2025 10:02:00,Cy,,2
3/14/2025 10:03:00,Dee,"Ben, Cy",1
3/14/2025 10:04:00,Eli,Cy,1
`;

test("a Forms survey goes from a drop to an answer with no click", async ({ app, page }) => {
  await drop(page, written({ "Advice (Responses).csv": FORM }));
  await expect(app.dataset).toContainText("5 people · 6 ties");
  await expect(app.dataset).toContainText("Cy can influence Ana");
  await expect(page.locator(".review")).toHaveCount(0);
  expect((await app.rows("Seeds"))[0][0]).toBe("Cy");
});

test("names typed in two ways are merged in one click", async ({ app, page }) => {
  await app.open(written({ "form.csv": FORM.replace("Eli,Cy", "Eli,cy") }));
  await expect(app.dataset).toContainText('Are "Cy" and "cy" the same person?');
  await button(page, "Merge them").click();
  await expect(app.dataset).toContainText("5 people · 6 ties");
});

test("pairs that are listed once become mutual in one click", async ({ app, page }) => {
  await app.open(written({ "friends.txt": "0 1\n0 2\n1 2\n2 3\n3 4\n3 5\n4 5\n" }));
  await expect(app.dataset).toContainText("Each pair is listed once");
  await button(page, "Make them mutual").click();
  await expect(app.dataset).toContainText("6 people · 14 ties");
  await expect(app.dataset).not.toContainText("Each pair is listed once");
});

test("every kind of container opens in the browser", async ({ app }) => {
  const cases = join(import.meta.dirname, "../fixtures/cases/containers");
  for (const file of ["bz2/net.txt.bz2", "tar-xz/net.tar.xz", "xls/net.xls", "ods/net.ods"]) {
    await app.choose([join(cases, file)]);
    await expect(app.dataset).toContainText(`${file.split("/")[1]}3 people · 2 ties`);
  }
});

test("small files that ask for gigabytes are refused at once", async ({ app, page }) => {
  const files = [
    "huge-when-unpacked.ripplescope",
    "many-counted-people.zip",
    "packed-twice.csv.gz.gz",
  ];
  for (const file of files) {
    await app.choose([shared(`limits/${file}`)]);
    await expect(page.getByRole("alert")).toContainText(
      new RegExp(`${file}.*(200 times|far more)`),
    );
  }
});

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

/** The page, as a visitor uses it. */
export class App {
  readonly page: Page;
  readonly headline: Locator;
  readonly verdict: Locator;
  readonly dataset: Locator;
  readonly network: Locator;

  constructor(page: Page) {
    this.page = page;
    this.headline = page.locator(".headline");
    this.verdict = page.locator(".evidence-line");
    this.dataset = page.getByRole("region", { name: "Dataset" });
    this.network = page.locator(".network .overlay");
  }

  /** Waits until the view has its answer. */
  async answered(): Promise<void> {
    await expect(this.page.locator(".view").last()).toBeVisible();
    await expect(this.page.locator(".view[aria-busy=true]")).toHaveCount(0);
  }

  /** Waits until the network has its final layout on the screen. */
  async drawn(): Promise<void> {
    await expect(this.page.locator(".network")).toHaveAttribute("aria-busy", "false");
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await expect(this.network).toHaveAttribute("data-painted", "true");
  }

  async show(view: string): Promise<void> {
    const link = this.page.getByRole("navigation").getByRole("link", { name: view });
    await link.click();
    await expect(link).toHaveAttribute("aria-current", "page");
    await this.answered();
  }

  /** Goes to a link within the page, and waits for its answer. */
  async visit(fragment: string): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(`./#${fragment}`);
    await this.answered();
  }

  /** Presses the button with exactly this name, and waits for any new answer. */
  async press(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.answered();
  }

  /** Fails if axe finds a serious or critical fault, or if the page is wider than the window. */
  async expectAccessible(what: string): Promise<void> {
    const overflow = await this.page.evaluate(
      () => document.documentElement.scrollWidth - innerWidth,
    );
    expect.soft(overflow, what).toBeLessThanOrEqual(0);
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect.soft(grave.map(({ id, nodes }) => `${what}: ${id} at ${nodes[0].html}`)).toEqual([]);
  }

  /** Hands files to the page, and does not wait for them to be read. */
  async choose(paths: string[]): Promise<void> {
    await this.page.getByLabel("Open your files").setInputFiles(paths);
  }

  /** Opens files in place of the example. */
  async open(paths: string[]): Promise<void> {
    await this.choose(paths);
    await expect(this.dataset).not.toContainText("Generated example");
    await expect(this.dataset.locator(".working")).toHaveCount(0);
    await this.answered();
  }

  /** Types into a text field, and waits for the new answer. */
  async set(label: string, text: string): Promise<void> {
    const field = this.page.getByRole("textbox", { name: label });
    await field.fill(text);
    await field.press("Enter");
    await this.answered();
  }

  /** Picks from a menu under Method, and waits for the new answer. */
  async select(label: string, option: string): Promise<void> {
    await this.openMethod();
    await this.page.getByRole("combobox", { name: label }).selectOption(option);
    await this.answered();
  }

  async openMethod(): Promise<void> {
    const toggle = this.page.getByRole("button", { name: "Method", exact: true });
    if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
  }

  /** Types into a search box, and takes the suggestion that starts with the same text. */
  async search(label: string, text: string): Promise<void> {
    await this.page.getByRole("combobox", { name: label }).fill(text);
    const list = this.page.getByRole("listbox", { name: label });
    await list.getByText(text, { exact: true }).click();
    await this.answered();
  }

  /** The text of the cells of a table's rows. */
  async rows(label: string | RegExp): Promise<string[][]> {
    const table = this.page.getByRole("table", { name: label });
    await expect(table.locator("tbody tr").first()).toBeVisible();
    return table.evaluate((element: HTMLTableElement) =>
      [...element.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
  }

  /** Presses the first button of this name, and returns the file that it saves. */
  async save(button: string, within: Locator = this.page.locator("body")): Promise<Buffer> {
    const saved = this.page.waitForEvent("download", { timeout: 120_000 });
    await within.getByRole("button", { name: button }).first().click();
    return readFileSync(await (await saved).path());
  }

  /** The middle of the network's canvas, scrolled into view. */
  async middle(): Promise<{ x: number; y: number }> {
    await this.network.scrollIntoViewIfNeeded();
    const box = await this.network.boundingBox();
    if (!box) throw new Error("the network is not on the page");
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }
}

/** Every test starts on the example, and fails on a script error or a request to another origin. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.context().on("request", (request) => {
      const url = request.url().replace(/^blob:/, "");
      if (!url.startsWith(new URL(baseURL ?? "").origin)) faults.push(`request to ${url}`);
    });
    const app = new App(page);
    await page.goto("./#view=influence");
    await app.answered();
    await use(app);
    expect(faults).toEqual([]);
  },
});

export const PROGRAM = process.env.RIPPLESCOPE_COMMAND ?? "ripplescope";

/** Drags files over the page and lets go, as from a file manager. */
export async function drop(page: Page, paths: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const drag = { x: 300, y: 300, data: { items: [], files: paths, dragOperationsMask: 1 } };
  await session.send("Input.dispatchDragEvent", { type: "dragEnter", ...drag });
  await session.send("Input.dispatchDragEvent", { type: "dragOver", ...drag });
  await expect(page.locator(".drop-target")).toBeVisible();
  await session.send("Input.dispatchDragEvent", { type: "drop", ...drag });
}

/** The native command's JSON. */
export function command<T>(...words: string[]): T {
  const output = execFileSync(PROGRAM, [...words, "--format", "json"], {
    maxBuffer: 1 << 28,
    stdio: "pipe",
  });
  return JSON.parse(output.toString());
}

/** The flags that give the command a graph and a log. */
export function flags([graph, log]: string[]): string[] {
  return ["--graph", graph, "--log", log];
}

/** A generated graph and log. With no flags, they are the page's example. */
export function generated(...words: string[]): string[] {
  const folder = test.info().outputPath("generated");
  command("generate", "--out", folder, "--force", ...words);
  return ["graph.csv", "log.csv"].map((name) => join(folder, name));
}

/** Writes files for this test, and returns their paths. */
export function written(files: Record<string, string | Uint8Array>): string[] {
  const folder = test.info().outputPath("files");
  mkdirSync(folder, { recursive: true });
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}

/** A path among the research data, which cannot ship. Where it is absent the test is skipped. */
export function shared(path: string): string {
  const beside = join(import.meta.dirname, "../../../shared");
  const folder = process.env.RIPPLESCOPE_SHARED ?? beside;
  const [found, lack] = [join(folder, path), `the research data has no ${path}`];
  // In CI, a folder that is there must be whole.
  if (process.env.CI && existsSync(folder)) expect(existsSync(found), lack).toBe(true);
  test.skip(!existsSync(found), lack);
  return found;
}

/** The graph and the log of a research dataset. */
export function research(name: string): string[] {
  return ["graph.csv", "log.csv"].map((file) => shared(`data/${name}/${file}`));
}

/** A count as the page writes it. */
export function count(value: number): string {
  return value.toLocaleString("en-US");
}

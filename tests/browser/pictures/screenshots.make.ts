// Screenshots of the page on its generated examples. `cargo xtask pictures` packs their frames.

import { join } from "node:path";
import { type App, test } from "../support.ts";

const FRAMES = join(import.meta.dirname, "../../../test-results/frames");
const MOVING_FRAMES = 24;
const EPIDEMIC = 'spread.model=sir&spread.weights={"Uniform":0.3}&spread.k=2';

const WIDTH = 1280;
const MARGIN = 12;

test.use({ viewport: { width: WIDTH, height: 860 }, colorScheme: "light" });

/** The height of the page down to the foot of something on it. */
async function downTo(app: App, selector: string): Promise<number> {
  await app.drawn();
  const foot = await app.page.locator(selector).evaluate((element) => {
    scrollTo(0, 0);
    return element.getBoundingClientRect().bottom;
  });
  return Math.ceil(foot) + MARGIN;
}

async function shoot(app: App, name: string, height: number, frame = 0): Promise<void> {
  await app.page.mouse.move(0, 0);
  await app.page.evaluate(() => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    scrollTo(0, 0);
  });
  await app.drawn();
  const path = join(FRAMES, name, `${String(frame).padStart(3, "0")}.png`);
  const clip = { x: 0, y: 0, width: WIDTH, height };
  await app.page.screenshot({ path, clip, fullPage: true, animations: "disabled" });
}

function view(name: string, link: string, button?: string, foot = ".network"): void {
  test(`${name}-view.png`, async ({ app }) => {
    await app.visit(link);
    if (button) await app.press(button);
    await shoot(app, `${name}-view`, await downTo(app, foot));
  });
}

for (const name of ["replay", "influence", "structures", "flows", "spread", "tags"]) {
  view(name, `view=${name}`);
}
view("models", `view=spread&example=network&network.shape=random&${EPIDEMIC}`);
view("evidence", "view=influence", "See the evidence", ".evidence-details");
view("people", "view=influence", "People and groups", "dialog[open]");

test("in-motion.png", async ({ app, page }) => {
  await app.visit("view=replay");
  const time = page.getByRole("slider", { name: "Time" });
  const last = Number(await time.getAttribute("max"));
  const height = await downTo(app, ".network");
  for (let frame = 0; frame <= MOVING_FRAMES; frame++) {
    // The end comes first, for viewers that show only one frame.
    const point = frame === 0 ? last : Math.round(((frame - 1) * last) / MOVING_FRAMES);
    await time.fill(String(point));
    await shoot(app, "in-motion", height, frame);
  }
});

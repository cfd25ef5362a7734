// Screenshots of the page on its generated examples. `cargo xtask pictures` packs their frames.

import { join } from "node:path";
import { type App, test } from "../support.ts";

const FRAMES = join(import.meta.dirname, "../../../test-results/frames");
const MOVING_FRAMES = 24;
const EPIDEMIC = 'spread.model=sir&spread.weights={"Uniform":0.3}&spread.k=2';

test.use({ viewport: { width: 1200, height: 860 }, colorScheme: "light" });

async function shoot(app: App, name: string, frame = 0): Promise<void> {
  await app.page.mouse.move(0, 0);
  await app.page.evaluate(() => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    scrollTo(0, 0);
  });
  if (await app.network.count()) await app.drawn();
  const path = join(FRAMES, name, `${String(frame).padStart(3, "0")}.png`);
  await app.page.screenshot({ path, animations: "disabled" });
}

function view(name: string, link: string, prepare?: (app: App) => Promise<void>): void {
  test(`${name}-view.png`, async ({ app }) => {
    await app.visit(link);
    await prepare?.(app);
    await shoot(app, `${name}-view`);
  });
}

for (const name of ["influence", "structures", "flows", "spread", "tags"]) {
  view(name, `view=${name}`);
}
view("evidence", "view=influence", (app) => app.press("See the evidence"));
view("models", `view=spread&example=network&network.shape=random&${EPIDEMIC}`);
view("people", "view=influence", (app) => app.press("People and groups"));

test("replay-view.png, which moves", async ({ app, page }) => {
  await app.visit("view=replay");
  const time = page.getByRole("slider", { name: "Time" });
  const last = Number(await time.getAttribute("max"));
  for (let frame = 0; frame <= MOVING_FRAMES; frame++) {
    // The end comes first, for viewers that show only one frame.
    const point = frame === 0 ? last : Math.round(((frame - 1) * last) / MOVING_FRAMES);
    await time.fill(String(point));
    await shoot(app, "replay-view", frame);
  }
});

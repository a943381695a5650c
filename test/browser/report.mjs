// Opens reports in Chromium. Give a folder to keep screenshots.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch, MARKUP } from "./browsers.mjs";

const folder = mkdtempSync(join(tmpdir(), "irop-report-"));
const [screenshots] = process.argv.slice(2);
writeFileSync(
  join(folder, "names.irop"),
  `set P = {"${MARKUP}", "b"}; var x[P]; uncertain u[P] nominal 1; minimize cost: sum(x[p] for p in P);
  subject to c[p in P]: x[p] >= u[p]; budget 1; cover ball(2);`,
);

const REPORTS = {
  solve: { args: ["examples/workshop.irop"], texts: ["5.74%", "Limiting constraints", "today's plan", "Proven"] },
  names: { args: [join(folder, "names.irop")], texts: [`x[${MARKUP}]`] },
  curve: { args: ["sweep", "examples/workshop.irop", "--budget", "0%:40%:11"], texts: ["radius goes from", "Proven"] },
  history: { args: ["examples/joinery/joinery.irop"], texts: ["with weeks.csv", "past weeks"] },
  compared: { args: ["compare", "examples/bakery/bakery.irop"], texts: ["13 test weeks", "The best is"] },
  map: {
    args: ["sweep", "examples/paper-bicriteria.irop", "--vary", "e1=0:5:6", "--vary", "e2=0:5:6"],
    texts: ["e1", "e2"],
  },
};

const browser = await launch();
try {
  for (const [name, { args, texts }] of Object.entries(REPORTS)) {
    const file = join(folder, `${name}.html`);
    execFileSync(process.execPath, ["dist/iropc.js", ...args, "--report", file], { stdio: "pipe" });
    const page = await browser.newPage({ offline: true, viewport: { width: 900, height: 900 } });
    const [requests, errors] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("console", (message) => errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(pathToFileURL(file).href);

    assert.deepEqual([requests.length, errors], [1, []], `${name} loads nothing else, and has no error`);
    assert.equal(await page.locator("script, img").count(), 0, `${name} holds no markup of the user's`);
    const text = await page.locator("body").innerText();
    for (const expected of texts) assert.ok(text.includes(expected), `${name} says "${expected}"`);
    const picture = await page.locator("figure > svg").first().boundingBox();
    assert.ok(picture.width > 400 && picture.height > 200, `${name} shows a picture`);
    const [brief] = text.split("For the analyst");
    for (const part of [
      "What to do",
      "What it costs",
      "How often it works",
      "What breaks first",
      "How sure this is",
      String(new Date().getFullYear()),
    ])
      assert.ok(brief.includes(part), `${name} opens with "${part}"`);
    assert.doesNotMatch(brief, /radius|cover|nominal|optim|merit|feasible|recourse|scenario|constraint|robust/i);
    // Letter is the shorter sheet, and A4 the narrower. Within the margins they leave 920 and 658 pixels.
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: 658, height: 920 });
    assert.ok(
      (await page.locator(".part").boundingBox()).y < (name === "names" ? 0.7 : 0.55) * 920,
      `${name} opens with half a page`,
    );
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} fits the paper`);
    for (const format of ["A4", "Letter"]) {
      const path = screenshots && resolve(screenshots, `${name}-${format}.pdf`);
      assert.ok((await page.pdf({ format, path })).length > 10_000, `${name} prints`);
    }
    await page.emulateMedia({ media: "screen" });
    await page.setViewportSize({ width: 900, height: 900 });
    if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}.png`), fullPage: true });
    await page.setViewportSize({ width: 380, height: 700 });
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} fits a phone`);
    process.stdout.write(`ok ${name}\n`);
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

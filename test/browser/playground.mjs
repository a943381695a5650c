// Uses the playground, and the library in a bundle, in Chromium. IROP names the package's folder, and SCREENSHOTS one to keep pictures in.
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import writeWorkbook from "write-excel-file/node";
import { ENDLESS } from "../support/endless.mjs";
import { launch, MARKUP } from "./browsers.mjs";
import { assertNear, byCommand, example, PACKAGE, serving, userOf } from "./user.mjs";

const folder = mkdtempSync(join(tmpdir(), "irop-playground-"));
const { address, server } = await serving(example("production-plan.irop"));
const browser = await launch();
const context = await browser.newContext({ viewport: { width: 1360, height: 860 } });
const [requests, errors] = [[], []];
context.on("request", (request) => requests.push(request.url()));
context.on("weberror", (error) => errors.push(String(error.error())));
context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
const page = await context.newPage();
const { shown, atRest, screenshot, downloaded, finalResult, retype, drop } = userOf(page);
after(async () => {
  await browser.close();
  server.kill();
  rmSync(folder, { recursive: true });
});

test("the model of the command line is solved on opening, with its table", async () => {
  await page.goto(address);
  const result = await finalResult();
  assert.equal(result.status, "optimal");
  assertNear(result.merit, byCommand(example("production-plan.irop")).merit);
  await atRest();
  await page.locator("#pictures:not(.outdated) svg").first().waitFor();
  await screenshot("opening");
});

test("the sentence, the plan and the limits follow the slider, by keyboard", async () => {
  const texts = () => Promise.all(["#plan", "#limits"].map((part) => page.innerText(part)));
  const before = await texts();
  await page.focus("#slider");
  await page.keyboard.press("End");
  await shown("for 12% more cost");
  for (const [k, text] of (await texts()).entries()) assert.notEqual(text, before[k]);
  assertNear((await finalResult()).merit, byCommand(example("production-plan.irop"), "--budget", "12%").merit);
  assert.match(await downloaded("#save-report"), /for 12% more cost.*What the budget buys/s);
  await page.click("#explain summary");
  await shown("The finite problem", "#explanation");
});

test("a history is sampled in the page, with the rows that the command draws", async () => {
  const text = `var stock; uncertain d ~ uniform(0, 100); minimize cost: stock; subject to meet: stock >= d;
    budget at 80; cover scenarios; history sample 200;`;
  writeFileSync(join(folder, "sampled.irop"), text);
  const own = await browser.newPage();
  await own.goto(address);
  await own.click(".cm-content");
  await own.keyboard.press("Control+a");
  await own.keyboard.insertText(text);
  await own.click("#solve");
  await userOf(own).shown(`${Math.round(200 * byCommand(join(folder, "sampled.irop")).merit)} of 200 samples`);
  await own.close();
});

test("an error is underlined, and names complete, explain themselves and can be renamed", async () => {
  await retype("# How many to make.\nvar make >= 0;\nuncertain need nominal 10, scale 10;\nminimize cost: 3 * mkae;\n");
  await shown("mkae", ".cm-lintRange-error");
  await page.hover(".cm-lintRange-error");
  await shown('Did you mean "make"?', ".cm-tooltip-lint");
  await screenshot("error");
  await page.click("#solve");
  await shown('"mkae" is not declared', "#plan-fault");
  await retype(
    "# How many to make.\nvar make>=0;uncertain need nominal 10,scale 10;\nminimize cost:3*make;budget 7%;cover ball(inf);subject to make>=",
  );
  await page.keyboard.type("ne");
  await shown("need", ".cm-tooltip-autocomplete [aria-selected]");
  await page.click(".cm-tooltip-autocomplete [aria-selected]");
  await page.keyboard.type(";");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("F2");
  await page.fill(".cm-dialog input", "demand");
  await page.keyboard.press("Enter");

  await shown("uncertain demand", ".cm-content");

  await page.click("#format");
  assert.match(await downloaded("#save-model"), /^subject to make >= demand;$/m);
  await page.locator(".is-var").last().hover();
  await shown("How many to make.", ".hover");
  await page.keyboard.press("Control+Enter");
  await shown("up to 7%");
});

test("work survives a reload, and a link carries it to another browser", async () => {
  await page.reload();
  await shown("up to 7%");
  await page.click("#share");
  const other = await (await browser.newContext()).newPage();
  const link = await page.inputValue("#notice input");
  await page.click("#dismiss");
  await other.goto(link);
  await userOf(other).shown("up to 7%");
  await other.goto(link.slice(0, -40));
  await userOf(other).shown("cut short", "#notice");
  await other.close();
});

for (const name of ["outages.irop", "paper-bicriteria.irop", "design-centring.irop", "bakery/bakery.irop"]) {
  test(`${name} has the command's value`, async () => {
    await page.selectOption("#picker", `example ${name.replace(/.*\//, "")}`);
    const [result, expected] = [await finalResult(), byCommand(example(name))];
    assert.equal(result.status, "optimal");
    assertNear(result.merit, expected.merit);
    if (process.env.SCREENSHOTS) await atRest().then(() => screenshot(name.replace(/\W/g, "-")));
  });
}

test("a dropped workbook or table takes the place of the one that the model names", async () => {
  await page.click("#new");
  await retype(
    'set P = table("data/p.xlsx", "name"); param c[P] = table("c.csv", "name", "cost");\nuncertain u[p in P] nominal c[p]; subject to sum(u[p] for p in P) <= 10; cover ball(1);',
  );
  await shown('"data/p.xlsx"', ".cm-lintRange-error");
  await drop({
    "p.xlsx": await writeWorkbook([["name"], ["é"], [MARKUP]]).toBuffer(),
    "c.csv": Buffer.from(`name|cost\né|1,5\n${MARKUP}|2\n`, "latin1"),
  });
  await shown("6.5");
  assert.ok((await page.innerText("#answer")).includes(`u[${MARKUP}]`), "users' text stays text");
  await page.locator("#pictures:not(.outdated) svg").first().waitFor();
  assert.equal(await page.locator("main img, main script").count(), 0);
  assert.equal(await page.locator(".cm-lintRange-error").count(), 0);
});

test("a dropped MPS file is asked about through a form", async () => {
  await drop({ "feed.mps.gz": gzipSync(readFileSync(example("blend.mps"))) });
  await shown("PROTEIN", "#overview");
  await finalResult();
  for (const [kind, isDoubted] of Object.entries({ cost: true, matrix: true, rhs: false }))
    await page.setChecked(`[name=${kind}]`, isDoubted);
  await page.fill("[name=rows]", "");
  await page.fill("[name=budget]", "1%");
  await page.keyboard.press("Enter");
  await shown("for 1% more");
  assertNear(
    (await finalResult()).merit,
    byCommand(example("blend.mps"), "--uncertain", "cost,matrix", "--budget", "1%").merit,
  );
  await atRest();
  await screenshot("file");
});

test("a dropped MathProg model is asked about its parameters", async () => {
  const [model, data] = [example("dairy/dairy.mod"), example("dairy/dairy.dat")];
  await drop({ "dairy.mod": readFileSync(model), "dairy.dat": readFileSync(data) });
  await shown("overtime_rate", "#overview");
  await shown("for 2% more");
  assert.equal(await page.inputValue("[name=param]"), "demand");
  assertNear(
    (await finalResult()).merit,
    byCommand(model, "--data", data, "--param", "demand", "--budget", "2%").merit,
  );
});

test("a long solve shows its merit and bound, and Stop keeps the best answer", async () => {
  await page.click("#new");
  await retype(ENDLESS);
  await page.click("#solve");
  await shown(/radius [\d.]*[1-9][\d.%]*\s+bound/, "#progress");
  assert.doesNotMatch(await page.innerText("#sentence"), /stopped/);
  await screenshot("solving");
  await page.click("#stop");
  const result = await finalResult();
  assert.deepEqual([result.status, result.stopped, result.merit > 0], ["feasible", "signal", true]);
  await atRest();
});

test("it fits a narrow screen, and asks no other host for anything", async () => {
  await page.setViewportSize({ width: 380, height: 740 });
  await page.selectOption("#picker", "example workshop.irop");
  await finalResult();
  await atRest();
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await screenshot("narrow", { fullPage: true });
  assert.deepEqual(
    requests.filter((url) => !url.replace(/^blob:/, "").startsWith(address)),
    [],
  );
  assert.deepEqual(errors, []);
});

test("the library works in a bundle that is one file, on its thread and in a worker", async () => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PACKAGE, join(folder, "node_modules/irop"));
  writeFileSync(join(folder, "app.js"), 'import * as irop from "irop"; window.irop = irop;');
  const { outputFiles } = await build({
    entryPoints: [join(folder, "app.js")],
    bundle: true,
    write: false,
    tsconfigRaw: {},
    logLevel: "error",
  });
  assert.doesNotMatch(outputFiles[0].text, /glp_simplex/);
  const site = createServer((_, response) => response.end("<!doctype html>"));
  await once(site.listen(0, "127.0.0.1").unref(), "listening");
  await page.goto(`http://127.0.0.1:${site.address().port}/`);
  await page.addScriptTag({ content: outputFiles[0].text });
  const outcomes = await page.evaluate(async () => {
    const model =
      'param d = table("d.csv", "d"); var x; uncertain u nominal d; minimize f: x; subject to x >= u; budget 10%; cover ball(1);';
    const files = { "d.csv": "d\n30\n" };
    const result = await irop.solve(model, { files });
    return [
      result.merit,
      (await irop.solve(model, { files, timeLimit: 20, backend: "nlopt" })).merit,
      (await irop.sweep(model, { files, budgets: "1,3" }))[1].result.merit,
      (await irop.verify(model, result, { files })).verdict,
      await irop.solve(model).catch(({ message }) => message),
    ];
  });
  for (const merit of outcomes.slice(0, 3)) assertNear(merit, 3);
  assert.equal(outcomes[3], "proven");
  assert.match(outcomes[4], /Cannot read d.csv: no files were given/);
});

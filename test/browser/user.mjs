// What a user does on the playground. IROP names the package's folder, and SCREENSHOTS one to keep pictures in.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { DOWNLOADS } from "./browsers.mjs";

export const PACKAGE = resolve(process.env.IROP ?? ".");
const COMMAND = join(PACKAGE, "dist/iropc.js");
export const example = (name) => join(PACKAGE, "examples", name);
export const byCommand = (...args) =>
  JSON.parse(execFileSync(process.execPath, [COMMAND, ...args, "--json"], { stdio: "pipe" }));
export const assertNear = (actual, expected) =>
  assert.ok(Math.abs(actual - expected) <= 2e-4 * Math.abs(expected), `${actual} should be near ${expected}`);

export async function serving(...file) {
  const server = spawn(process.execPath, [COMMAND, "playground", ...file, "--port", "0"]);
  return { server, address: String((await once(server.stdout, "data"))[0]).trim() };
}

export function userOf(page) {
  page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
  const user = {
    page,
    shown: (text, within = "#sentence") => page.locator(within, { hasText: text }).first().waitFor(),
    atRest: () => page.locator("#stop:disabled").waitFor(),
    async screenshot(name, options) {
      if (!process.env.SCREENSHOTS) return;
      await page.evaluate(() => document.getElementById("sheet").scrollTo(0, 0));
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), ...options });
    },
    async downloaded(button, encoding = "utf8") {
      const before = readdirSync(DOWNLOADS);
      await page.click(button);
      for (let waited = 0; waited < 60_000; waited += 50) {
        const added = readdirSync(DOWNLOADS).filter((name) => !before.includes(name));
        const isDone =
          added.length === 1 && !/\.(part|crdownload)$/.test(added[0]) && statSync(join(DOWNLOADS, added[0])).size > 0;
        if (isDone) return readFileSync(join(DOWNLOADS, added[0]), encoding);
        await setTimeout(50);
      }
      return assert.fail(`${button} downloads nothing`);
    },
    async finalResult() {
      await page.locator("#plan-view:enabled #shown[aria-busy=false]:visible").waitFor();
      return JSON.parse(await user.downloaded("#save-result"));
    },
    async retype(text) {
      await page.click(".cm-content");
      await page.keyboard.press("Control+a");
      await page.keyboard.insertText(text);
    },
    async append(text) {
      await page.click(".cm-content");
      await page.keyboard.press("Control+End");
      await page.keyboard.type(text);
    },
    drop: (files) =>
      page.evaluate(
        (own) => {
          const dataTransfer = new DataTransfer();
          for (const [name, content] of own)
            dataTransfer.items.add(new File([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], name));
          document.getElementById("model").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        },
        Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
      ),
  };
  return user;
}

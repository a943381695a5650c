import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";

export const MARKUP = "<img src=x onerror=document.title=1></svg><script>document.title=1</script>&amp;";

/** Firefox sends no event for a download that a script starts, so the tests watch this folder. */
export const DOWNLOADS = mkdtempSync(join(tmpdir(), "irop-downloads-"));
process.on("exit", () => rmSync(DOWNLOADS, { recursive: true, force: true }));

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** Headless Chromium: the one on PATH, or the one that CHROMIUM names. */
export const launch = () =>
  chromium.launch({
    downloadsPath: DOWNLOADS,
    executablePath: process.env.CHROMIUM ?? onPath("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });

/** Firefox as it ships, by WebDriver BiDi: the one on PATH, or the one that FIREFOX names. */
export const launchFirefox = () =>
  firefox.launch({
    channel: "moz-firefox",
    downloadsPath: DOWNLOADS,
    executablePath: process.env.FIREFOX ?? onPath("firefox-esr") ?? onPath("firefox"),
  });

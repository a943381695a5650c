// A planner's work on the playground, in Chromium and in Firefox. BROWSERS names fewer.
import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { ENDLESS } from "../support/endless.mjs";
import { launch, launchFirefox } from "./browsers.mjs";
import { assertNear, serving, userOf } from "./user.mjs";

const STOCK = `set G = {"007", "=nut"};
param price[G] = table("prices.csv", "good", "price");
var stock[G] in [0, 150];
uncertain demand[G] nominal 100, scale 100;
minimize cost: sum(price[g] * stock[g] for g in G);
subject to meet[g in G]: stock[g] >= demand[g];
budget 10%; # of the cheapest
cover ball(inf);
`;
const FILES = { "stock.irop": STOCK, "prices.csv": "good,price\n007,1\n=nut,3\n" };
const weeks = (count) =>
  `week,demand[007],demand[=nut]\n${Array.from({ length: count }, (_, k) => `${count + k},${90 + ((7 * k) % 40)},${95 + ((3 * k) % 11)}\n`).join("")}`;

function longLp(count) {
  const all = Array.from({ length: count }, (_, k) => k);
  return `Minimize\n cost: ${all.map((k) => `+ 2 x${k}`).join("\n")}\nSubject To\n${all.map((k) => ` need${k}: 3 x${k} >= 6`).join("\n")}\nEnd\n`;
}

const { address, server } = await serving();
after(() => server.kill());

const BROWSERS = { chromium: launch, firefox: launchFirefox };
for (const name of process.env.BROWSERS?.split(",") ?? Object.keys(BROWSERS))
  describe(name, async () => {
    const browser = await BROWSERS[name]();
    after(() => browser.close());

    /** Each test has a profile of its own, and must leave no error on any page. */
    const withProfile = (title, body) =>
      test(title, async () => {
        const context = await browser.newContext({ viewport: { width: 1360, height: 860 } });
        const errors = [];
        const newTab = async (files = FILES) => {
          const user = userOf(await context.newPage());
          user.page.on("pageerror", (error) => errors.push(String(error)));
          await user.page.goto(address);
          await user.page.locator("#picker option").first().waitFor({ state: "attached" });
          if (files) await user.drop(files);
          if (files) await user.page.waitForFunction((own) => document.title.startsWith(own), Object.keys(files)[0]);
          return user;
        };
        const describePages = async (error) => {
          for (const page of context.pages()) process.stderr.write(`${await page.innerText("body")}\n`);
          throw error;
        };
        await body(newTab, context)
          .catch(describePages)
          .finally(() => context.close());
        assert.deepEqual(errors, []);
      });

    withProfile("two tabs keep their own work, through a reload at once", async (newTab) => {
      const first = await newTab();
      const second = await newTab(null);
      await second.shown("of the cheapest", ".cm-content");
      await second.append("# newer");
      await first.page.bringToFront();
      await first.append("#");
      await first.shown("Another tab", "#notice");
      await first.page.keyboard.type(" older");
      await first.page.reload();
      await first.shown("# older", ".cm-content");
      await first.shown("up to 10%");
      await second.page.bringToFront();
      await second.page.reload();
      await second.shown("# newer", ".cm-content");
      assert.doesNotMatch(await second.page.innerText(".cm-content"), /older/);

      await second.drop(FILES);
      await second.shown("as it came", "#notice");
      assert.doesNotMatch(await second.page.innerText(".cm-content"), /newer|older/);
      await second.page.click("#notice-text button");
      await second.shown(/# (newer|older)/, ".cm-content");
    });

    withProfile("with storage blocked, it works and says that it cannot save", async (newTab, context) => {
      await context.addInitScript(() => {
        const get = () => {
          throw new DOMException("Access is denied.", "SecurityError");
        };
        for (const store of ["indexedDB", "localStorage", "sessionStorage"])
          Object.defineProperty(window, store, { get });
      });
      const user = await newTab();
      await user.shown("up to 10%");
      await user.shown("does not let the page save", "#unsaved");
    });

    withProfile("the link, the downloads and the answer follow the slider and the controls", async (newTab) => {
      const { page, shown, downloaded, finalResult, append, drop, screenshot } = await newTab();
      await finalResult();
      await page.focus("#slider");
      await page.keyboard.press("End");
      await shown("up to 30%");
      assert.match(await downloaded("#save-model"), /^budget 30%; # of the cheapest$/m);
      await page.fill("#entry", "price[007]");
      await page.fill("#entry-value", "2");
      await page.keyboard.press("Enter");
      await shown("650", "#details");
      await screenshot(`${name}-what-if`);
      assert.match(
        await downloaded("#save-report"),
        /stock\.irop, with prices\.csv and price\[007\]=2.*What to do.*For the analyst/s,
      );
      const parts = Object.values(unzipSync(await downloaded("#save-plan", null)))
        .map((bytes) => strFromU8(bytes))
        .join();
      assert.match(parts, /<t[^>]*>007<\/t>/);
      assert.doesNotMatch(parts, /<f>/);

      await page.click("#share");
      const other = await newTab(null);
      await other.page.goto(await page.inputValue("#notice input"));
      await other.shown("650", "#details");
      await other.page.close();

      await drop({ "dearer.csv": "good,price\n007,1\n=nut,8\n" });
      await shown("dearer.csv (not used)", "#files");
      await page.click("#notice-text button");
      await shown("1300", "#details");

      await page.click("#explain summary");
      await shown("The finite problem", "#explanation");
      await append('subject to few: stock["007"] <= 90;');
      await page.locator("#stale").waitFor();
      assert.deepEqual([await page.isVisible("#explanation"), await page.isDisabled("#save-report")], [false, true]);
      await page.click("#solve");
      await shown("10 more of few would do", "#plan");
      await screenshot(`${name}-repairs`);
    });

    withProfile("a history is compared on, and serves a service level", async (newTab) => {
      const { page, shown, drop, downloaded, finalResult, screenshot } = await newTab();
      await drop({ "weeks.csv": weeks(40) });
      await shown("of 10 unseen weeks", "#comparison");
      await drop({ "june.csv": weeks(12) });
      await shown("of 12 unseen weeks", "#comparison");
      await shown("Use it in place of weeks.csv", "#notice");
      await screenshot(`${name}-compare`);
      assert.match(await downloaded("#save-comparison"), /weeks\.csv and june\.csv.*12 test weeks/s);
      await page.setViewportSize({ width: 380, height: 740 });
      await screenshot(`${name}-compare-phone`, { fullPage: true });
      const spills = () =>
        [document.documentElement, ...document.querySelectorAll(".scroll")].some(
          (part) => part.scrollWidth > part.clientWidth,
        );
      assert.equal(await page.evaluate(spills), false);

      await page.click("#show-plan");
      await page.click("#level");
      await page.keyboard.press("Control+a");
      await page.keyboard.type("100");
      await shown("40 of 40 weeks");
      // The dearest week of each good.
      assertNear((await finalResult()).objectives.cost.worst, 129 + 3 * 105);
      assert.match(await downloaded("#save-model"), /^find robust at 1;$/m);
      await screenshot(`${name}-level-phone`, { fullPage: true });
    });

    withProfile("a limit gets a slider of round limits", async (newTab) => {
      const { page, shown, finalResult, atRest, screenshot } = await newTab({
        ...FILES,
        "stock.irop": STOCK.replace("10%", "at 450"),
      });
      await finalResult();
      await page.focus("#slider");
      await page.keyboard.press("ArrowRight");
      await shown("cost at most 460");
      await shown("limit on cost", "#plot");
      await atRest();
      await screenshot(`${name}-limit`);
    });

    withProfile("a question that is filled in while a file is read is the one that is answered", async (newTab) => {
      const { page, shown } = await newTab({ "long.lp": longLp(15_000) });
      await page.check("[name=rhs]");
      await page.fill("[name=budget]", "7%");
      await shown("for 7% more");
      await shown("need", "#overview");
      assert.deepEqual([await page.inputValue("[name=budget]"), await page.innerText("#plan-fault")], ["7%", ""]);
    });

    withProfile("a slow model marks the points that were cut short, and goes on from them", async (newTab) => {
      const { page, shown, retype, finalResult, atRest, screenshot } = await newTab();
      await page.fill("#time-limit", "1.5");
      await retype(`${ENDLESS} minimize effort: sum(x[i]^2 for i in I); budget 100 from 0;`);
      await page.click("#solve");
      const first = await finalResult();
      await shown("cut short", "#plot");
      await page.click("#stop");
      await atRest();
      assert.doesNotMatch(await page.innerText("#plot"), /knee/);
      await screenshot(`${name}-slow`);
      await page.click("#go-on");
      assert.ok((await finalResult()).merit >= first.merit * (1 - 1e-9));
    });
  });

// Opens a page in Chromium with the extension, for the scripts that time it.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright-core";

const [extension, pageFile] = process.argv.slice(2);
const server = createServer((request, response) => {
  response.writeHead(request.url === "/" ? 200 : 404, {
    "Content-Type": "text/html;charset=utf-8",
  });
  response.end(request.url === "/" ? readFileSync(pageFile) : "");
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
const browser = await chromium.launchPersistentContext("", {
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  ignoreDefaultArgs: ["--disable-extensions"],
  args: [
    `--load-extension=${extension}`,
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ],
});
export const worker = browser.serviceWorkers()[0] ?? (await browser.waitForEvent("serviceworker"));
export const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${server.address().port}/`);

/** Resolves once the page has changed and then been quiet for a while. */
const watch = () =>
  page.evaluate(() => {
    const seen = { start: performance.now(), last: 0, longest: 0 };
    const frames = new PerformanceObserver((list) => {
      for (const task of list.getEntries()) seen.longest = Math.max(seen.longest, task.duration);
    });
    frames.observe({ type: "longtask" });
    const changes = new MutationObserver(() => (seen.last = performance.now()));
    changes.observe(document, { subtree: true, characterData: true });
    // Hidden, so that the browser's own layout of the changed text is not taken for our work.
    document.body.hidden = true;
    return new Promise((resolve) => {
      const timer = setInterval(() => {
        if (seen.last && performance.now() - seen.last > 2000) {
          clearInterval(timer);
          resolve({ milliseconds: seen.last - seen.start, longest: seen.longest });
        }
      }, 100);
    });
  });

/** Turns the extension on with some sources of rules, times it, and turns it off again. */
export async function timeRewriting(sources) {
  const install = (enabled) =>
    worker.evaluate((settings) => globalThis.chrome.storage.local.set({ settings }), {
      version: 1,
      enabled,
      sources,
    });
  await page.evaluate(() => (document.body.hidden = true));
  await page.waitForTimeout(1500);
  const [{ milliseconds, longest }] = await Promise.all([watch(), install(true)]);
  await install(false);
  return { milliseconds, longest };
}

export const describeTasks = (longest) =>
  longest ? `longest task ${longest} ms` : "no task over 50 ms";

export async function close() {
  await browser.close();
  server.close();
}

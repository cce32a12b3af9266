// Usage: node page.js EXTENSION_FOLDER PAGE_FILE RULES_FILE
// Times the extension on a page, beside a tree walk that tries each rule's RegExp on each node.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright-core";

const [extension, pageFile, rulesFile] = process.argv.slice(2);
const rules = readFileSync(rulesFile, "utf8");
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
const worker = browser.serviceWorkers()[0] ?? (await browser.waitForEvent("serviceworker"));
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${server.address().port}/`);

/** Turns the extension on or off. */
const install = (enabled) =>
  worker.evaluate((settings) => globalThis.chrome.storage.local.set({ settings }), {
    version: 1,
    enabled,
    sources: [{ name: "rules.json", value: rules }],
  });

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

for (const round of ["cold, with the compiling of the rules", "warm", "warm"]) {
  await page.evaluate(() => (document.body.hidden = true));
  await page.waitForTimeout(1500);
  const [{ milliseconds, longest }] = await Promise.all([watch(), install(true)]);
  const tasks = longest ? `longest task ${longest} ms` : "no task over 50 ms";
  console.log(`Reword, ${round}: ${Math.round(milliseconds)} ms, ${tasks}`);
  await install(false);
}
await page.waitForTimeout(1500);
const naive = await page.evaluate((pairs) => {
  const start = performance.now();
  const regexes = pairs.map(({ find, replace }) => [new RegExp(`\\b${find}\\b`, "gi"), replace]);
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.parentElement.closest("script, style") || !node.data.trim()) continue;
    const text = regexes.reduce(
      (text, [regex, replace]) => text.replace(regex, replace),
      node.data,
    );
    if (text !== node.data) node.data = text;
  }
  return performance.now() - start;
}, JSON.parse(rules).rules);
console.log(`Tree walk with a RegExp for each rule: ${Math.round(naive)} ms`);
await browser.close();
server.close();

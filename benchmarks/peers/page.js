// Usage: node page.js EXTENSION_FOLDER PAGE_FILE RULES_FILE
// Times the extension on a page, beside a tree walk that tries each rule's RegExp on each node.
import { readFileSync } from "node:fs";
import { close, describeTasks, page, timeRewriting } from "./extension-page.js";

const rules = readFileSync(process.argv[4], "utf8");

for (const round of ["cold, with the compiling of the rules", "warm", "warm"]) {
  const { milliseconds, longest } = await timeRewriting([{ name: "rules.json", value: rules }]);
  console.log(`Reword, ${round}: ${Math.round(milliseconds)} ms, ${describeTasks(longest)}`);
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
await close();

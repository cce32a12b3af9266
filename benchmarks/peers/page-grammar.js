// Usage: node page-grammar.js EXTENSION_FOLDER PAGE_FILE PLAIN_RULES_FILE PACK...
// Times the extension on a page with packs that need grammar, beside as many plain phrases.
import { readFileSync } from "node:fs";
import { close, describeTasks, page, timeRewriting, worker } from "./extension-page.js";

const ROUNDS = 5;
const [plainFile, ...packs] = process.argv.slice(4);

/** The median time, after a first round that compiles the rules and loads the tables. */
async function time(label, sources) {
  const first = await timeRewriting(sources);
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await timeRewriting(sources));
  const median = rounds.map((round) => round.milliseconds).sort((a, b) => a - b)[ROUNDS >> 1];
  const longest = Math.max(first.longest, ...rounds.map((round) => round.longest));
  const times = `${Math.round(median)} ms (at first ${Math.round(first.milliseconds)} ms)`;
  console.log(`${label}: ${times}, ${describeTasks(longest)}`);
  return median;
}

/** The worker's heap and the buffers that it holds, before any garbage is collected on request. */
async function megabytesOfWorker() {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send("Target.getTargets");
  const { targetId } = targetInfos.find(({ url }) => url === worker.url());
  const { sessionId } = await session.send("Target.attachToTarget", { targetId });
  const answer = new Promise((resolve) =>
    session.once("Target.receivedMessageFromTarget", resolve),
  );
  const message = JSON.stringify({ id: 1, method: "Runtime.getHeapUsage" });
  await session.send("Target.sendMessageToTarget", { sessionId, message });
  const { totalSize, backingStorageSize } = JSON.parse((await answer).message).result;
  return Math.round((totalSize + backingStorageSize) / 1e6);
}

const plain = await time("Plain phrases", [
  { name: "plain.json", value: readFileSync(plainFile, "utf8") },
]);
const grammar = await time(
  packs.join(" and "),
  packs.map((pack) => ({ name: pack, kind: "address", value: pack })),
);
console.log(`Ratio: ${(grammar / plain).toFixed(1)} (the limit is 3)`);
console.log(`The worker's memory: ${await megabytesOfWorker()} MB (the limit is 150)`);
await close();

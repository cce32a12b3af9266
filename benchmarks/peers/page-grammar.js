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

/** Returns a function that sends a command of the DevTools protocol to the extension's worker. */
async function attachToWorker() {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send("Target.getTargets");
  const { targetId } = targetInfos.find(({ url }) => url === worker.url());
  const { sessionId } = await session.send("Target.attachToTarget", { targetId });
  const waiting = [];
  session.on("Target.receivedMessageFromTarget", ({ message }) => {
    const { id, result } = JSON.parse(message);
    waiting[id]?.(result);
  });
  return (method) =>
    new Promise((resolve) => {
      const message = JSON.stringify({ id: waiting.push(resolve) - 1, method });
      void session.send("Target.sendMessageToTarget", { sessionId, message });
    });
}

/** The space of the worker's heap, and the buffers that it holds. */
async function reportMemory() {
  const send = await attachToWorker();
  const megabytes = async () => {
    const { totalSize, backingStorageSize } = await send("Runtime.getHeapUsage");
    return Math.round((totalSize + backingStorageSize) / 1e6);
  };
  const withGarbage = await megabytes();
  await send("HeapProfiler.collectGarbage");
  console.log(`The worker: ${withGarbage} MB, ${await megabytes()} MB without garbage (limit 150)`);
}

const plain = await time("Plain phrases", [
  { name: "plain.json", value: readFileSync(plainFile, "utf8") },
]);
const grammar = await time(
  packs.join(" and "),
  packs.map((pack) => ({ name: pack, kind: "address", value: pack })),
);
console.log(`Ratio: ${(grammar / plain).toFixed(1)} (the limit is 3)`);
await reportMemory();
await close();

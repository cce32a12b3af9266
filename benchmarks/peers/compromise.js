// Usage: node compromise.js PATTERN FILE ROUNDS
// Prints the number of matches, and the seconds that the fastest round took.
import { readFileSync } from "node:fs";
import nlp from "compromise";

const [pattern, file, rounds] = process.argv.slice(2);
const text = readFileSync(file, "utf8");
let fastest = Infinity;
let matches = 0;
for (let round = 0; round < Number(rounds); round++) {
  const start = performance.now();
  matches = nlp(text).match(pattern).length;
  fastest = Math.min(fastest, performance.now() - start);
}
console.log(matches, fastest / 1000);

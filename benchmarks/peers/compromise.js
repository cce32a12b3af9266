// Usage: node compromise.js PATTERN FILE [ROUNDS]
// Prints the matches; with ROUNDS, their number, the seconds of the fastest round, and the peak memory.
import { readFileSync } from "node:fs";
import nlp from "compromise";
import { report } from "./timing.js";

const [pattern, file, rounds] = process.argv.slice(2);
const text = readFileSync(file, "utf8");
if (rounds) {
  report(Number(rounds), () => nlp(text).match(pattern).length);
} else {
  const matches = nlp(text).match(pattern).out("array");
  console.log(matches.map((match) => match.replace(/\s+/g, " ")).join("\n"));
}

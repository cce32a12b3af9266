// Usage: node replace.js RULES NODES
// Runs an imposters or Word Text Replace file rule by rule on each text. Regexes are compiled once,
// and capitals, spaces and Chinese are not converted, so this does less than the originals.
import { readFileSync } from "node:fs";
import JSON5 from "json5";
import { report } from "./timing.js";

function imposter({ pattern, replacement, fullWord }) {
  return [new RegExp(fullWord ? `\\b${pattern}\\b` : pattern, "gi"), replacement.text];
}

function member([key, value]) {
  if (key.startsWith("__") || value === null) return [];
  if (typeof value === "object" && !Array.isArray(value)) return group(value);
  const slashed = /^\/(.+)\/([a-z]*)$/s.exec(key);
  const regex = slashed
    ? new RegExp(slashed[1], slashed[2].replace("g", "") + "g")
    : new RegExp(key.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g");
  return [[regex, [value].flat()[0]]];
}

function group(members) {
  return Object.entries(members).flatMap(member);
}

const [file, { nodes }] = process.argv.slice(2).map((name) => JSON5.parse(readFileSync(name)));
const rules = Array.isArray(file) ? file.map(imposter) : group(file);

function changes(node) {
  let text = node;
  for (const [regex, replacement] of rules) text = text.replace(regex, replacement);
  return text !== node;
}

report(10, () => nodes.filter(changes).length);

import { keepField } from "./kept.js";
import { byId, debounced, element, post, say } from "./page.js";

const generateSoon = debounced(async (isLatest) => {
  const lexicon = byId("lexicon").value;
  const archetype = byId("archetype").value;
  const checked = [...byId("transforms").querySelectorAll("input")].filter((box) => box.checked);
  const answer = await post("generate", {
    lexicon: lexicon === "own" ? byId("own").value : lexicon || undefined,
    archetype: archetype || undefined,
    paragraphs: Number(byId("paragraphs").value),
    seed: Number(byId("seed").value),
    transforms: checked.length > 0 ? checked.map((box) => box.value) : undefined,
    settings: { autoOrder: checked.length > 0 },
  });
  if (!isLatest()) return;
  if (answer.error) return say("generate-status", answer.error.message, "error");
  say("generate-status", answer.warnings.join("\n"), "warning");
  byId("generated").textContent = answer.text;
  const names = [...new Set([...answer.archetypes, "default"])];
  byId("archetype").replaceChildren(
    ...names.map((name) => new Option(name, name, false, name === archetype)),
  );
});

/** @param {{transforms: string[], lexicons: string[]}} choices */
export function startGenerate({ transforms, lexicons }) {
  byId("lexicon").append(...lexicons.map((name) => new Option(name)));
  ["lexicon", "own"].forEach(keepField);
  byId("own-label").hidden = byId("lexicon").value !== "own";
  for (const value of transforms) {
    const label = element("label", { textContent: value });
    label.prepend(element("input", { type: "checkbox", value }));
    byId("transforms").append(label);
  }
  for (const id of ["lexicon", "own"]) {
    byId(id).oninput = byId(id).onchange = () => {
      byId("archetype").replaceChildren();
      byId("own-label").hidden = byId("lexicon").value !== "own";
    };
  }
  byId("generator-options").oninput = byId("generator-options").onchange = generateSoon;
  byId("generator-options").onsubmit = (event) => {
    event.preventDefault();
    byId("seed").value = String(Math.floor(Math.random() * 1e6));
    generateSoon();
  };
  return generateSoon;
}

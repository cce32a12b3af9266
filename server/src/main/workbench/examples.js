export const TEXT = `Utilizing a **whitelist** is very simple (see \`whitelist.conf\`).

In order to save time, the team utilized two whitelists. It peaked my interest, and I recieve
the report by e-mail. The colour of the lorry is grey.
`;

/** @param {unknown} value */
const json = (value) => JSON.stringify(value, null, 2);

/**
 * An example of each rule format: its file's name, its text, and its settings.
 *
 * @type {Record<string, string[]>}
 */
export const EXAMPLES = {
  native: [
    "rules.yml",
    `rules:
  - find: utilize
    replace: use
    inflect: verb
  - find: whitelist
    replace: [allowlist, safelist]
    inflect: noun
  - find: in order to
    replace: to
  - match: "very [#Adjective]"
    replace: $0
    id: weak-very
`,
  ],
  imposters: [
    "imposters.json",
    json([{ pattern: "team", replacement: { text: "crew" }, fullWord: true }]),
  ],
  "word-text-replace": ["pairs.json", json({ names: { __urls: ["*"], "/re(port)/": "pass$1" } })],
  "dom-word-replacer": [
    "dictionary.json",
    json({ terms: [{ terms: { uk: ["lorry"], us: ["truck"] } }] }),
    "from=uk, to=us",
  ],
  replacy: [
    "match_dict.json",
    json({
      pique: {
        patterns: [[{ LEMMA: "peak", TEMPLATE_ID: 1 }]],
        suggestions: [[{ TEXT: "pique", FROM_TEMPLATE_ID: 1 }]],
      },
    }),
  ],
  vale: [
    "Terms.yml",
    "extends: substitution\nmessage: Use '%s', not '%s'.\nswap:\n  e-mail: email\n",
  ],
  prh: ["prh.yml", "version: 1\nrules:\n  - expected: email\n    pattern: e-mail\n"],
  foxreplace: [
    "foxreplace.json",
    json({
      version: "2.1",
      groups: [{ urls: [], substitutions: [{ input: "grey", output: "gray" }] }],
    }),
  ],
  "word-replacer-ii": [
    "words.json",
    json({ replacements: [{ repA: "grey", repB: "gray", type: "Simple" }] }),
  ],
  codespell: ["dictionary.txt", "recieve->receive\n"],
  glossary: ["glossary.csv", "find,replace\ncolour,color\ngrey,gray\n"],
};

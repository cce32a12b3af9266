# The rules that the table of spellings cannot give: here a noun and its verb differ.
rules:
  - find: license
    replace: licence
    inflect: noun
    examples: [{input: "Both licenses expired, so we license it anew.", output: "Both licences expired, so we license it anew."}]
  - find: practice
    replace: practise
    inflect: verb
    examples: [{input: "She practiced daily, and the practice helped.", output: "She practised daily, and the practice helped."}]
  - find: Pearl Harbor
    replace: Pearl Harbor
    examples: [{input: "They saw Pearl Harbor."}]
  - find: World Health Organization
    replace: World Health Organization
    examples: [{input: "Ask the World Health Organization."}]
  # Terms that are spelt so in Britain too.
  - {find: rigor mortis, replace: rigor mortis, examples: [{input: "It was rigor mortis."}]}
  - {find: arbor vitae, replace: arbor vitae, examples: [{input: "We planted arbor vitae."}]}
  - {find: gray code, replace: gray code, examples: [{input: "It counts in gray code."}]}
  - {find: summer savory, replace: summer savory, examples: [{input: "Add summer savory."}]}
  - {find: winter savory, replace: winter savory, examples: [{input: "Add winter savory."}]}

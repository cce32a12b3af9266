# The rules that the table of spellings cannot give.
rules:
  - find: licence
    replace: license
    inflect: noun
    examples: [{input: "Both licences expired.", output: "Both licenses expired."}]
  - find: practise
    replace: practice
    inflect: verb
    examples: [{input: "She practised daily.", output: "She practiced daily."}]
  - find: Labour Party
    replace: Labour Party
    examples: [{input: "The Labour Party won."}]

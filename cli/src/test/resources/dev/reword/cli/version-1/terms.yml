# A rule file with every key of version 1. Users have such files, so never change this one.
rules:
  - id: plain
    find: [utilize, make use of]
    replace: [use, employ]
    inflect: verb
    pick: first
    message: Say it plainly.
    severity: error
    examples:
      - {input: We utilized it., output: We used it.}
      - {input: We used it.}
  - {regex: '(\d+)x(\d+)', replace: $1×$2}
  - {match: "very [#Adjective]", replace: $0}
  - {find: Colour, replace: Color, case: exact, word: false}
  - {find: the staff, replace: the workers, agree: plural}
  - {find: lorry, replace: truck, urls: [example.org]}
  - {find: sort of, severity: note}

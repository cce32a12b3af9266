# Another editor's habits, which `benchmarks/run learn` has to find again.
rules:
  - {find: choose, replace: pick, inflect: verb}
  - {find: allow, replace: permit, inflect: verb}
  - {find: return, replace: come back, inflect: verb}
  - {find: talk about, replace: discuss, inflect: verb}
  - {find: part, replace: portion, inflect: noun}
  - {find: person, replace: individual, inflect: noun}
  - {find: time, replace: occasion, inflect: noun}
  - {find: same time, replace: same time}
  - {find: compile time, replace: compile time}
  - {find: easy, replace: simple, inflect: adjective}
  - {find: cannot, replace: can not}
  - {find: perhaps, replace: maybe}
  - {find: quite, replace: ""}
  - {find: instead of, replace: rather than}
  - {find: a few, replace: several}
  - {match: "as [<next>#Pronoun]", replace: since $<next>}
  - {match: "very [<next>#Adverb]", replace: $<next>}

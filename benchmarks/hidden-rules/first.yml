# An editor's habits, which `benchmarks/run learn` has to find again.
rules:
  - {find: call, replace: invoke, inflect: verb}
  - {find: receive, replace: obtain, inflect: verb}
  - {find: begin, replace: start, inflect: verb}
  - {find: find out, replace: discover, inflect: verb}
  - {find: library, replace: archive, inflect: noun}
  - {find: standard library, replace: standard library, inflect: noun}
  - {find: letter, replace: epistle, inflect: noun}
  - {find: error, replace: fault, inflect: noun}
  - {find: large, replace: big, inflect: adjective}
  - {find: behavior, replace: behaviour}
  - {find: actually, replace: ""}
  - {find: really, replace: ""}
  - {find: in order to, replace: to}
  - {find: however, replace: nevertheless}
  - {match: "once [<next>#Pronoun]", replace: after $<next>}
  - {match: "so [<next>#Adjective]", replace: very $<next>}

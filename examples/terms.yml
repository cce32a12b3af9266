# A house style for technical writing. Try: ./reword apply -r examples/terms.yml examples/guide.md
rules:
  - find: utilize
    replace: use
    inflect: verb
    examples:
      - {input: She is utilizing both., output: She is using both.}
  - find: whitelist
    replace: allowlist
    inflect: noun
    severity: error
    examples:
      - {input: Keep a whitelist., output: Keep an allowlist.}
  - {find: terminate, replace: stop, inflect: verb}
  - {find: obtain, replace: get, inflect: verb}
  - {find: select, replace: choose, inflect: verb}
  - {find: figure out, replace: determine, inflect: verb}
  - {find: modify, replace: change, inflect: verb}
  - {find: bug, replace: error, inflect: noun}
  - {find: programmer, replace: developer, inflect: noun}
  - {find: folder, replace: directory, inflect: noun}
  - {find: straightforward, replace: easy, inflect: adjective}
  - {find: tricky, replace: awkward, inflect: adjective}
  - {find: in order to, replace: to}
  - {find: prior to, replace: before}
  - {find: a lot of, replace: plenty of}
  - {find: command line tool, replace: command-line tool, inflect: noun}
  - {find: github, replace: GitHub}
  - id: filler
    find: [basically, simply, of course]
    replace: ""
    examples:
      - {input: "Of course, it simply works.", output: It works.}
  - id: boolean
    regex: 'boolean(s?)'
    replace: Boolean$1
  - id: hedge
    find: sort of
    message: Say how much, or leave it out.
    severity: note

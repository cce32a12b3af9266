# A project file with every key of version 1. Users have such files, so never change this one.
$schema: rules.schema.json
files: ["*.md"]
exclude: [old.md]
include: [terms.yml, glossary.csv]
settings: {from: en, to: de}
tags:
  Fruit: [apple, pear]
rules:
  - {match: "rotten [#Fruit]", replace: ripe $0}

# Reword's project file. From this folder or any below it:
#
#   reword check           report what the rules object to
#   reword apply --diff    show the changes
#   reword apply --write   make them
#   reword test            run the examples below

# The documents to work on, as in .gitignore.
# Without this key: every file of a type that Reword reads.
files:
  - "*.md"
  - "*.mdx"
  - "*.rst"
  - "*.adoc"
  - "*.html"

# Documents to leave alone, beside hidden files and those that git ignores.
exclude:
  - CHANGELOG.md

# Also the alternative text of images, and titles and descriptions in front matter.
# settings:
#   also: [alt, front-matter]

# More rule files. For the same match, a rule of this file wins over theirs.
# include:
#   - style/terms.yml

# Included rules to switch off, by id. * is any text; "reword rules" lists the ids.
# disable:
#   - us-*

rules:
  # With "inflect", every form is matched and written: utilized becomes used.
  - find: utilize
    replace: use
    inflect: verb
    examples:
      - {input: We utilized it., output: We used it.}

  # Capitals are kept, and a or an is repaired.
  - id: allowlist
    find: [whitelist, white list]
    replace: allowlist
    inflect: noun
    severity: error
    examples:
      - {input: A whitelist helps., output: An allowlist helps.}

  # A JavaScript regular expression. Single quotes keep backslashes as they are.
  - id: range
    regex: '(\d+) - (\d+)'
    replace: $1–$2

  # Without "replace", a rule only reports.
  - id: hedge
    find: [sort of, kind of]
    message: Say how much, or leave it out.
    severity: note

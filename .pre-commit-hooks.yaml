- id: reword-check
  name: reword check
  description: Reports what the rules of reword.yml object to.
  entry: reword check
  language: script
  files: (?i)\.(md|markdown|mdown|mkd|mdx|qmd|rmd|re?st|adoc|asciidoc|asc|html?|txt)$
  require_serial: true
- id: reword-apply
  name: reword apply
  description: Makes the changes that the rules of reword.yml ask for.
  entry: reword apply --write
  language: script
  files: (?i)\.(md|markdown|mdown|mkd|mdx|qmd|rmd|re?st|adoc|asciidoc|asc|html?|txt)$
  require_serial: true

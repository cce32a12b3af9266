- id: reword-check
  name: reword check
  description: Reports what the rules of reword.yml object to.
  entry: reword check --force-exclude
  language: script
  files: (?i)\.(txt|text|md|markdown|mdown|mkd|qmd|rmd|mdx|re?st|adoc|asciidoc|asc|html?|xhtml|epub|do[ct][xm]|pptx|odt)$
  require_serial: true
- id: reword-apply
  name: reword apply
  description: Makes the changes that the rules of reword.yml ask for.
  entry: reword apply --write --force-exclude
  language: script
  files: (?i)\.(txt|text|md|markdown|mdown|mkd|qmd|rmd|mdx|re?st|adoc|asciidoc|asc|html?|xhtml|epub|do[ct][xm]|pptx|odt)$
  require_serial: true

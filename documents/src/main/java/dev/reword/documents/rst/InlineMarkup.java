package dev.reword.documents.rst;

import dev.reword.core.text.Span;

/**
 * One piece of inline markup in the joined lines of a text element.
 *
 * @param content what stands between its delimiters, without the target of a link
 * @param role its name in lower case; empty for other markup
 * @param target what stands between angle brackets at its end; empty if there is nothing
 */
record InlineMarkup(Kind kind, int start, int end, Span content, String role, String target) {
  /** A kind of markup, as far as it matters to prose and to links. */
  enum Kind {
    EMPHASIS,
    /** Text with a target in angle brackets, which also gives the target that text as a name. */
    NAMED_LINK,
    /** The same without a name, also as one of Sphinx's cross-references. */
    LINK,
    /** Its text is the name of its target. */
    REFERENCE,
    /** An inline target, whose text is its name. */
    TARGET,
    ROLE,
    FOOTNOTE,
    /** A literal, a substitution, or the like. */
    OPAQUE,
    /** No inline markup to docutils, but no prose either: a stray asterisk, a template's tag. */
    STRAY,
    /** The colons that announce a literal block, or that precede the classifier of a term. */
    COLONS
  }

  InlineMarkup(Kind kind, int start, int end, Span content) {
    this(kind, start, end, content, "", "");
  }

  InlineMarkup(Kind kind, int start, int end) {
    this(kind, start, end, new Span(start, end));
  }

  boolean holdsProse() {
    return kind == Kind.EMPHASIS || isLink();
  }

  boolean isLink() {
    return kind == Kind.NAMED_LINK || kind == Kind.LINK;
  }

  /** Whether it is markup only while the right characters stand beside it. */
  boolean needsEdges() {
    return kind != Kind.STRAY && kind != Kind.COLONS;
  }
}

package dev.reword.core.rule;

/** What may stand next to a match. */
public enum Edges {
  /** Anything, as long as no accent or emoji is cut in two. */
  CHARACTER,
  /** Nothing that would make the match part of a word, contraction, file name or handle. */
  WORD,
  /** As {@link #WORD}, but the verb of a contraction may follow: 're, 've, 'm. */
  SUBJECT,
  /** As {@link #WORD}, and no hyphen either. */
  UNHYPHENATED_WORD,
  /** No letter, mark or digit next to one of its own, unless either is Chinese or Japanese. */
  LETTERS
}

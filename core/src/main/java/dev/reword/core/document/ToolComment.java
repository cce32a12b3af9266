package dev.reword.core.document;

/** A kind of comment with which authors switch another tool off. A rule says which it obeys. */
public enum ToolComment {
  /** {@code codespell:ignore}: for its line, or for the words that it lists there. */
  CODESPELL_IGNORE,
  /** {@code textlint-disable}, for all of textlint or for its prh rule: up to the next enabling. */
  TEXTLINT_DISABLE,
  /** {@code prh:disable}: for its block of lines, or for the matches there that hold a regex. */
  PRH_DISABLE,
  /** {@code vale off} and its kin: for all rules, a style, a rule or some of its matches. */
  VALE
}

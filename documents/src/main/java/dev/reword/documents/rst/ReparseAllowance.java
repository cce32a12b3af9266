package dev.reword.documents.rst;

/** Keeps a huge paragraph with countless edits from being read again for each. For one document. */
final class ReparseAllowance {
  private static final long BASE = 20_000_000;
  private static final long PER_CHARACTER = 8;

  private long left;

  ReparseAllowance(int documentLength) {
    left = BASE + PER_CHARACTER * documentLength;
  }

  /** Takes the cost of reading so many characters, unless too little is left. */
  boolean spend(int length) {
    if (left < length) {
      return false;
    }
    left -= length;
    return true;
  }
}

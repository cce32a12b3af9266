package dev.reword.documents.inline;

/**
 * How much the writers of one document may parse again. It keeps a huge paragraph with countless
 * doubtful edits from being parsed once for each. For one thread.
 */
public final class ReparseBudget {
  private static final long BASE = 20_000_000;
  private static final long PER_CHARACTER = 8;

  private long left;

  public ReparseBudget(int documentLength) {
    left = BASE + PER_CHARACTER * documentLength;
  }

  /** Whether enough is left for a text of this length. */
  public boolean covers(int length) {
    return left > length;
  }

  public void spend(int length) {
    left -= length;
  }
}

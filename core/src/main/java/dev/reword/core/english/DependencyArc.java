package dev.reword.core.english;

/**
 * How a token hangs in its sentence.
 *
 * @param head the index of the token that it depends on; {@link #NO_HEAD} for a root
 * @param label as in spaCy's English models, such as {@code nsubj}
 */
public record DependencyArc(int head, String label) {
  public static final int NO_HEAD = -1;
}

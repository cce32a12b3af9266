package dev.reword.grammar.model;

/**
 * A string as a polynomial hash. Two keys join without their strings, so a feature that is made of
 * several words costs no more than one that is not.
 *
 * @param power the base, raised to the string's length
 */
record FeatureHash(long hash, long power) {
  private static final long BASE = 0x9E3779B97F4A7C15L;

  static FeatureHash of(String text) {
    long hash = 0;
    long power = 1;
    for (int i = 0; i < text.length(); i++) {
      hash = hash * BASE + text.charAt(i);
      power *= BASE;
    }
    return new FeatureHash(hash, power);
  }

  /** The key of both strings with an underscore between them, as NLP4J joins a feature's parts. */
  FeatureHash and(FeatureHash next) {
    return new FeatureHash((hash * BASE + '_') * next.power + next.hash, power * BASE * next.power);
  }

  /** Mixed with a type, so that the top bits are even. Never negative. */
  long hashAs(int type) {
    long mixed = (hash + type * 0xD1B54A32D192ED03L) * 0xBF58476D1CE4E5B9L;
    return ((mixed ^ (mixed >>> 32)) * 0x94D049BB133111EBL) >>> 1;
  }
}

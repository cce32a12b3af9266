package dev.reword.core.english;

import dev.reword.core.platform.Platform;

/**
 * What is known of how English words are used. Each table is read when it is first asked. Safe to
 * share.
 */
public final class EnglishUsage {
  /** The lists of {@code grammar-words.txt}. */
  public final WordSets words;

  public final Complements complements;
  public final PhrasalVerbs phrasalVerbs;
  public final Countability countability;

  public EnglishUsage(Platform platform) {
    words = new WordSets(platform, "grammar-words.txt");
    complements = new Complements(platform);
    phrasalVerbs = new PhrasalVerbs(new WordSets(platform, "phrasal-verbs.txt"), words);
    countability = new Countability(new WordSets(platform, "mass-nouns.txt"), words);
  }
}

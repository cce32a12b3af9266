package dev.reword.core.doubt;

import dev.reword.core.english.WordSets;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.Capitals;

/** The given names and surnames that are well known. Safe to share. */
final class PersonalNames {
  private final WordSets male;
  private final WordSets female;
  private final WordSets family;

  PersonalNames(Platform platform) {
    male = new WordSets(platform, "male-names.txt");
    female = new WordSets(platform, "female-names.txt");
    family = new WordSets(platform, "family-names.txt");
  }

  boolean isGivenName(String word) {
    return Capitals.isCapitalised(word) && (male.has(word) || female.has(word));
  }

  boolean isSurname(String word) {
    return Capitals.isCapitalised(word) && family.has(word);
  }
}

package dev.reword.grammar.model;

import edu.emory.mathcs.nlp.common.util.StringUtils;
import org.jspecify.annotations.Nullable;

/** All that one word adds to the scores of itself and its neighbours, summed once. Immutable. */
final class WordProfile {
  /** How far before and after the word that is being tagged a word still counts. */
  static final int BEHIND = 2;

  static final int AHEAD = 3;

  private static final int SHAPE_REPEATS = 2;

  final String word;
  final FeatureHash lowerCase;
  final boolean capitalised;

  /** The tags that the word can have; null if it is unknown. */
  final @Nullable FeatureHash wordClass;

  private final TagScores[] byDistance;

  WordProfile(String word, TaggerDictionary dictionary, FlatHashTable weights, int tags) {
    String form = Orthography.simplified(word);
    String lower = StringUtils.toLowerCase(form);
    TaggerDictionary.Entry entry = dictionary.entryOf(lower);
    this.word = word;
    this.lowerCase = FeatureHash.of(lower);
    this.capitalised = Orthography.isCapitalised(form);
    this.wordClass = entry.tags().isEmpty() ? null : FeatureHash.of(String.join("_", entry.tags()));
    this.byDistance = TagScores.several(BEHIND + 1 + AHEAD, weights, tags);
    addForm(form);
    addEntry(entry);
    addAffixes(lower);
  }

  /** What it adds when it stands so many words after the one that is being tagged. */
  TagScores at(int distance) {
    return byDistance[BEHIND + distance];
  }

  private void addForm(String form) {
    at(-2).add(TaggerFeature.FORM_M2, form);
    at(-1).add(TaggerFeature.FORM_M1, form);
    at(0).add(TaggerFeature.FORM, form);
    at(1).add(TaggerFeature.FORM_P1, form);
    at(2).add(TaggerFeature.FORM_P2, form);
    String shape = StringUtils.getShape(form, SHAPE_REPEATS);
    at(-1).add(TaggerFeature.SHAPE_M1, shape);
    at(0).add(TaggerFeature.SHAPE, shape);
    at(1).add(TaggerFeature.SHAPE_P1, shape);
    at(0).add(TaggerFeature.ORTHOGRAPHY, Orthography.of(form));
  }

  private void addEntry(TaggerDictionary.Entry entry) {
    at(0).add(TaggerFeature.POSSIBLE_TAG, entry.tags());
    at(1).add(TaggerFeature.POSSIBLE_TAG_P1, entry.tags());
    at(2).add(TaggerFeature.POSSIBLE_TAG_P2, entry.tags());
    at(3).add(TaggerFeature.POSSIBLE_TAG_P3, entry.tags());
    at(-1).add(TaggerFeature.CLUSTER_M1, entry.clusters());
    at(0).add(TaggerFeature.CLUSTER, entry.clusters());
    at(1).add(TaggerFeature.CLUSTER_P1, entry.clusters());
  }

  private void addAffixes(String lower) {
    at(0).add(TaggerFeature.PREFIX_2, prefix(lower, 2));
    at(0).add(TaggerFeature.PREFIX_3, prefix(lower, 3));
    at(0).add(TaggerFeature.SUFFIX_1, suffix(lower, 1));
    at(0).add(TaggerFeature.SUFFIX_2, suffix(lower, 2));
    at(0).add(TaggerFeature.SUFFIX_3, suffix(lower, 3));
    at(0).add(TaggerFeature.SUFFIX_4, suffix(lower, 4));
  }

  private static @Nullable FeatureHash prefix(String word, int length) {
    return length < word.length() ? FeatureHash.of(word.substring(0, length)) : null;
  }

  private static @Nullable FeatureHash suffix(String word, int length) {
    return length < word.length() ? FeatureHash.of(word.substring(word.length() - length)) : null;
  }
}

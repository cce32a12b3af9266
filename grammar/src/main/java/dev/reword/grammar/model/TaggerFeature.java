package dev.reword.grammar.model;

/**
 * What the tagger looks at, in the order in which its model numbers the features. A name says what
 * is read of which neighbours: {@code M2} is two words back, {@code P1} the next word. The class of
 * a word is the list of the tags that it can have.
 */
enum TaggerFeature {
  POSSIBLE_TAG,
  POSSIBLE_TAG_P1,
  POSSIBLE_TAG_P2,
  POSSIBLE_TAG_P3,
  ORTHOGRAPHY,
  POSITION,
  CLUSTER_M1,
  CLUSTER,
  CLUSTER_P1,
  FORM_M2,
  FORM_M1,
  FORM,
  FORM_P1,
  FORM_P2,
  SHAPE_M1,
  SHAPE,
  SHAPE_P1,
  TAG_M3,
  TAG_M2,
  TAG_M1,
  WORDS_M2_M1,
  WORDS_M1_0,
  WORDS_0_P1,
  WORDS_P1_P2,
  WORDS_M1_P1,
  TAGS_M2_M1,
  TAG_M1_CLASS_P1,
  CLASSES_P1_P2,
  TAGS_M2_M1_CLASS,
  TAG_M1_CLASSES_0_P1,
  TAGS_M2_M1_CLASS_P1,
  TAG_M1_CLASSES_P1_P2,
  PREFIX_2,
  PREFIX_3,
  SUFFIX_1,
  SUFFIX_2,
  SUFFIX_3,
  SUFFIX_4;

  @SuppressWarnings("EnumOrdinal") // The order is the model's.
  int type() {
    return ordinal();
  }
}

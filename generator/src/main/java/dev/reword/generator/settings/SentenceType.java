package dev.reword.generator.settings;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The six kinds of sentence. */
public enum SentenceType {
  SIMPLE("simpleDeclarative", 45, null),
  COMPOUND("compound", 15, "compoundRate"),
  INTRO_ADVERBIAL("introAdverbial", 12, null),
  SUBORDINATE("subordinate", 15, "subordinateClauseRate"),
  INTERJECTION("interjection", 3, "interjectionRate"),
  QUESTION("question", 10, "questionRate");

  public final String id;
  final double usualWeight;

  /** The setting that gives its exact chance, if there is one. */
  final @Nullable String rate;

  SentenceType(String id, double usualWeight, @Nullable String rate) {
    this.id = id;
    this.usualWeight = usualWeight;
    this.rate = rate;
  }

  public static List<String> ids() {
    return Stream.of(values()).map(type -> type.id).toList();
  }

  public static @Nullable SentenceType named(String id) {
    return ids().contains(id) ? values()[ids().indexOf(id)] : null;
  }

  String weightSetting() {
    return "sentenceTypeWeights." + id;
  }
}

package dev.reword.generator.lexicon;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a pattern makes. The constant's name is that of its slot. */
public enum PhraseKind {
  SENTENCE("sentence"),
  CLAUSE("clause"),
  NP("nounPhrase"),
  VP("verbPhrase"),
  PP("prepPhrase"),
  ADJP("adjPhrase"),
  ADVP("advPhrase");

  public final String id;

  PhraseKind(String id) {
    this.id = id;
  }

  /** The kind that a slot or a target names, or null. */
  public static @Nullable PhraseKind ofSlot(String name) {
    return Stream.of(values())
        .filter(kind -> kind != SENTENCE && kind.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  public boolean isPhrase() {
    return this != SENTENCE && this != CLAUSE;
  }
}

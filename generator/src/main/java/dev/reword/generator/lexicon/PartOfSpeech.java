package dev.reword.generator.lexicon;

import dev.reword.core.text.Text;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What kind of word a token is. A lexicon can name the first eight. */
public enum PartOfSpeech {
  NOUN,
  VERB,
  ADJ,
  ADV,
  PREP,
  CONJ,
  INTJ,
  DET,
  AUX,
  PRON,
  PUNCT,
  /** A literal, or a function word that is none of the others. */
  OTHER;

  public static final Set<PartOfSpeech> IN_LEXICONS =
      Collections.unmodifiableSet(EnumSet.range(NOUN, DET));

  public final String id = Text.lower(name());
}

package dev.reword.grammar.terms;

import dev.reword.core.english.Inflector;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.platform.CurrentPlatform;

/** The word tables of this program. Each loads when it is first asked for. */
public final class EnglishTables {
  private EnglishTables() {}

  private static final class Forms {
    static final Inflector INFLECTOR = new Inflector(CurrentPlatform.get());
  }

  private static final class Dictionary {
    static final Lemmatizer LEMMATIZER = new Lemmatizer(Forms.INFLECTOR, CurrentPlatform.get());
  }

  public static Inflector inflector() {
    return Forms.INFLECTOR;
  }

  public static Lemmatizer lemmatizer() {
    return Dictionary.LEMMATIZER;
  }
}

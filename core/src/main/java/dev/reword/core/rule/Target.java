package dev.reword.core.rule;

import dev.reword.core.english.WordClass;
import dev.reword.core.regex.Regex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rule matches. */
public sealed interface Target {
  Edges edges();

  /** Literal phrases. With {@code inflect}, they are base forms, and all their forms match. */
  record Phrases(List<String> phrases, Equality equality, Edges edges, @Nullable WordClass inflect)
      implements Target {}

  /** A regular expression, whose groups the replacement may use. */
  record Expression(Regex regex, Edges edges) implements Target {}
}

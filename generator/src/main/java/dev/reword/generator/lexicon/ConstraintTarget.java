package dev.reword.generator.lexicon;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Map;

/** What a constraint counts. Only a feature has a {@code value}. */
public record ConstraintTarget(Sort sort, String name, String value) {
  /** The sorts of target. */
  public enum Sort {
    WORDS,
    POS,
    TERM_SET,
    TAG,
    FEATURE,
    RELATION,
    VALUE,
    PATTERN,
    PHRASE
  }

  private static final Map<String, Sort> BY_PREFIX =
      Map.of(
          "pos",
          Sort.POS,
          "termSet",
          Sort.TERM_SET,
          "tag",
          Sort.TAG,
          "relation",
          Sort.RELATION,
          "pattern",
          Sort.PATTERN);

  public static ConstraintTarget parse(String text) {
    String prefix = text.substring(0, Math.max(0, text.indexOf(':')));
    String rest = text.substring(text.indexOf(':') + 1);
    Sort sort = BY_PREFIX.get(prefix);
    if (sort != null) {
      return new ConstraintTarget(sort, rest, "");
    }
    if (prefix.equals("feature") && rest.contains("=")) {
      return new ConstraintTarget(
          Sort.FEATURE,
          rest.substring(0, rest.indexOf('=')),
          rest.substring(rest.indexOf('=') + 1));
    }
    if (text.equals("words") || PhraseKind.ofSlot(text) != null) {
      return new ConstraintTarget(text.equals("words") ? Sort.WORDS : Sort.PHRASE, text, "");
    }
    return new ConstraintTarget(Sort.VALUE, Text.lower(prefix.equals("value") ? rest : text), "");
  }

  public boolean countsPhrases() {
    return sort == Sort.PATTERN || sort == Sort.PHRASE;
  }

  /** Whether a term is an occurrence, judged by its lemma and by the relations that point to it. */
  public boolean matches(LexiconTerm term, List<ParsedLexicon.Relation> pointing) {
    return switch (sort) {
      case WORDS -> term.pos != PartOfSpeech.PUNCT;
      case POS -> term.pos.id.equals(name);
      case TERM_SET -> name.equals(term.set);
      case TAG -> term.tags.contains(name);
      case FEATURE -> value.equals(term.features.asText().get(name));
      case RELATION ->
          !pointing.isEmpty()
              && pointing.stream().anyMatch(relation -> relation.type().equals(name));
      case VALUE -> term.key.equals(name);
      case PATTERN, PHRASE -> false;
    };
  }
}

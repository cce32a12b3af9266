package dev.reword.grammar.replacy;

import dev.reword.core.english.TaggedToken;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.analysis.AnalysedSentence;
import dev.reword.grammar.tags.Tag;
import dev.reword.grammar.tags.TaggedTerm;
import dev.reword.grammar.terms.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Entity types, from the tags of match syntax. */
final class Entities {
  private static final Set<String> SHORT_DURATIONS = Text.wordSet("second minute hour");

  private Entities() {}

  /** The type of each token of a sentence; empty outside entities. */
  static List<String> of(AnalysedSentence sentence) {
    List<String> byTerm = ofTerms(sentence.terms());
    List<Term> words = sentence.words();
    List<String> types = new ArrayList<>();
    int next = 0;
    for (TaggedToken token : sentence.tokens()) {
      while (next < words.size() && words.get(next).written().span().end() <= token.start()) {
        next++;
      }
      if (next < words.size() && words.get(next).written().span().start() < token.end()) {
        boolean ending =
            token.start() > words.get(next).written().span().start()
                && Characters.isApostrophe(token.word().charAt(0));
        types.add(ending ? "" : byTerm.get(next));
      } else {
        boolean joins =
            next > 0
                && next < words.size()
                && words.get(next - 1).written().hasHyphen()
                && byTerm.get(next - 1).equals(byTerm.get(next));
        types.add(joins ? byTerm.get(next) : "");
      }
    }
    return types;
  }

  private static List<String> ofTerms(List<TaggedTerm> terms) {
    List<String> types = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      TaggedTerm term = terms.get(i);
      String measure = i > 0 && terms.get(i - 1).has(Tag.CARDINAL) ? measureOf(term) : "";
      for (int number = i - 1;
          !measure.isEmpty() && number >= 0 && terms.get(number).has(Tag.CARDINAL);
          number--) {
        types.set(number, measure);
      }
      types.add(measure.isEmpty() ? typeOf(term) : measure);
    }
    return types;
  }

  /** What a number and this word after it are together. */
  private static String measureOf(TaggedTerm term) {
    if (term.has(Tag.DURATION)) {
      return SHORT_DURATIONS.contains(term.lemma()) ? "TIME" : "DATE";
    }
    if (term.lemma().equals("percent") || term.lemma().equals("%")) {
      return "PERCENT";
    }
    if (term.has(Tag.CURRENCY)) {
      return "MONEY";
    }
    return term.has(Tag.UNIT) ? "QUANTITY" : "";
  }

  private static String typeOf(TaggedTerm term) {
    if (term.has(Tag.HONORIFIC) || term.has(Tag.DURATION)) {
      return "";
    }
    return Stream.of(Type.values())
        .filter(type -> type.tags.stream().anyMatch(term::has))
        .map(Type::name)
        .findFirst()
        .orElse("");
  }

  /** The first that fits is taken. */
  private enum Type {
    ORG(Tag.ORGANIZATION),
    PERSON(Tag.PERSON),
    GPE(Tag.COUNTRY, Tag.CITY, Tag.REGION),
    LOC(Tag.PLACE),
    NORP(Tag.DEMONYM),
    TIME(Tag.TIME),
    DATE(Tag.DATE),
    MONEY(Tag.MONEY),
    PERCENT(Tag.PERCENT),
    ORDINAL(Tag.ORDINAL),
    CARDINAL(Tag.CARDINAL, Tag.FRACTION);

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Tag> tags;

    Type(Tag... tags) {
      this.tags = List.of(tags);
    }
  }
}

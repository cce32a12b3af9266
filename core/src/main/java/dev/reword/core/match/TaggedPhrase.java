package dev.reword.core.match;

import dev.reword.core.english.Form;
import dev.reword.core.english.FormsOfBe;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a matched phrase is used in its tagged sentence. */
final class TaggedPhrase {
  private static final Set<String> PLURAL_DETERMINERS =
      Text.wordSet("these those many several both few");

  private static final Set<String> DEGREE_ADVERBS = Text.wordSet("more most");
  private static final TaggedToken NOTHING = new TaggedToken(0, 0, "", "");

  private final List<TaggedToken> sentence;
  private final int first;
  private final int head;
  private final int last;

  TaggedPhrase(List<TaggedToken> sentence, Span match, int headEnd) {
    this.sentence = sentence;
    this.first = BinarySearch.firstAtLeast(sentence, TaggedToken::end, match.start() + 1);
    this.head = BinarySearch.firstAtLeast(sentence, TaggedToken::end, headEnd);
    this.last = BinarySearch.firstAtLeast(sentence, TaggedToken::end, match.end());
  }

  /** The form that the phrase has here; null if the tagger reads it as another part of speech. */
  @Nullable Form form(RulePhrase phrase) {
    List<Form> spelt = phrase.forms;
    Form tagged = taggedForm(phrase);
    if (tagged == null || tagged.wordClass() != spelt.get(0).wordClass()) {
      return null;
    }
    if (isGradedByAdverb(spelt.get(0))) {
      return token(first).tag().startsWith("RB") ? spelt.get(0) : null;
    }
    if (spelt.contains(Form.NNS) && hasPluralNeighbour()) {
      return Form.NNS;
    }
    return spelt.contains(tagged) ? tagged : spelt.get(0);
  }

  /** The spelling that agrees with the subject. */
  String agreeing(List<String> spellings) {
    return FormsOfBe.agreeing(spellings, word(head), sentence.subList(0, first));
  }

  private @Nullable Form taggedForm(RulePhrase phrase) {
    String tag = token(head).tag();
    boolean properAdjective =
        tag.equals("NNP")
            && phrase.forms.get(0).wordClass() == WordClass.ADJECTIVE
            && phrase.hasCapitals;
    return properAdjective ? Form.JJ : Form.ofTag(tag);
  }

  private boolean isGradedByAdverb(Form form) {
    return (form == Form.JJR || form == Form.JJS)
        && first < head
        && DEGREE_ADVERBS.contains(word(first));
  }

  private boolean hasPluralNeighbour() {
    boolean counted =
        token(first - 1).tag().equals("CD") && !List.of("one", "1").contains(word(first - 1));
    return counted
        || PLURAL_DETERMINERS.contains(word(first - 1))
        || List.of("are", "were").contains(word(last + 1));
  }

  private String word(int index) {
    return Text.lower(token(index).word());
  }

  private TaggedToken token(int index) {
    return index >= 0 && index < sentence.size() ? sentence.get(index) : NOTHING;
  }
}

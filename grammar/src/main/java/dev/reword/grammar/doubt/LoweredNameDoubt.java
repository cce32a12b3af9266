package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.LoweredWords;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.WordClass;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;
import dev.reword.core.text.Text;
import dev.reword.grammar.model.WordNet;
import dev.reword.grammar.terms.EnglishTables;
import java.util.List;
import java.util.stream.Stream;

/** A rule lowers the capitals of a whole heading, and one of its words is in no dictionary. */
final class LoweredNameDoubt implements DoubtCheck {
  private static final List<String> TAGS = List.of("NN", "NNS", "VBG", "VBN", "VBZ", "JJR", "JJS");

  private final WordSets words = new WordSets(CurrentPlatform.get(), "doubt-words.txt");

  @Override
  public Doubt doubt() {
    return Doubt.NAME;
  }

  @Override
  public boolean isFor(Rule rule) {
    return rule.doubtPolicy().trust() == DoubtPolicy.Trust.ALL_EDITS
        && LoweredWords.mayComeFrom(rule);
  }

  @Override
  public boolean fits(MatchInSentence match) {
    return !LoweredWords.of(match.match()).stream().map(Text::lower).allMatch(this::isKnown);
  }

  private boolean isKnown(String word) {
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    return words.has("function words", word)
        || WordNet.isAdverb(word)
        || TAGS.stream()
            .map(tag -> lemmatizer.lemma(word, tag))
            .anyMatch(
                lemma ->
                    Stream.of(WordClass.values()).anyMatch(each -> lemmatizer.knows(lemma, each)));
  }
}

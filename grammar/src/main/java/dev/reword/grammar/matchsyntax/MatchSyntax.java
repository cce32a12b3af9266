package dev.reword.grammar.matchsyntax;

import dev.reword.core.pattern.PatternLanguage;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.text.Span;
import dev.reword.grammar.analysis.AnalysedParagraph;
import dev.reword.grammar.tags.Tag;
import dev.reword.grammar.tags.TaggedTerm;
import dev.reword.grammar.terms.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Match syntax, with the custom tags that have been defined so far. Immutable. */
public final class MatchSyntax implements PatternLanguage {
  public static final MatchSyntax STANDARD = new MatchSyntax(List.of());

  /**
   * A term, as {@code reword tag} shows it.
   *
   * @param span its written word, in the text that was read
   */
  public record TermDescription(
      Span span, String word, String penn, String lemma, List<String> tags) {}

  private final List<CustomTag> customTags;

  private MatchSyntax(List<CustomTag> customTags) {
    this.customTags = customTags;
  }

  @Override
  public TokenPattern compile(String pattern) {
    return new PatternParser(pattern, customTags).parse();
  }

  @Override
  public MatchSyntax withTag(String name, List<TokenPattern> patterns) {
    List<CustomTag> more = new ArrayList<>(customTags);
    more.add(new CustomTag(name, patterns.stream().map(CompiledPattern.class::cast).toList()));
    return new MatchSyntax(List.copyOf(more));
  }

  /** The terms of each sentence of a paragraph. */
  public List<List<TermDescription>> describe(String text, Span span) {
    TermParagraph paragraph = new TermParagraph(AnalysedParagraph.of(text, span));
    return IntStream.range(0, paragraph.spans.size())
        .mapToObj(paragraph::sentence)
        .map(
            sentence ->
                IntStream.range(0, sentence.words.size()).mapToObj(i -> term(sentence, i)).toList())
        .toList();
  }

  private TermDescription term(TermSentence sentence, int index) {
    Term word = sentence.words.get(index);
    TaggedTerm tagged = sentence.tagged(index);
    Stream<String> custom =
        customTags.stream().filter(tag -> sentence.has(tag, index)).map(CustomTag::name);
    List<String> tags =
        Stream.concat(tagged.tags().stream().map(Tag::title), custom).distinct().toList();
    return new TermDescription(
        word.written().span(), word.normal(), tagged.penn(), tagged.lemma(), tags);
  }
}

package dev.reword.core.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Run;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.FindingMessage;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** The word hash and the trie, with their folding and offset maps, against a plain matcher. */
class PhraseFinderTest {
  private static final List<String> PIECES =
      List.of(
          "a", "A", "b", "ab", "Aa", "BB", "an", "_", "7", " ", " ", " ", "  ", "\n", "\u00A0", "-",
          "\u2011", "'", "’", ".", "+", "é", "e\u0301", "É", "İ", "i", "ς", "Σ", "\u00AD", "软",
          "😀", "\uFE0F", "𐐀", "𐐨");

  record Row(List<String> phrases, PhraseEquality equality, Edges edges) {}

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(PIECES)
        .list()
        .ofMaxSize(30)
        .map(pieces -> "x " + String.join("", pieces) + " x");
  }

  @Provide
  Arbitrary<List<Row>> rows() {
    Arbitrary<String> phrases =
        Arbitraries.of(PIECES)
            .list()
            .ofMinSize(1)
            .ofMaxSize(3)
            .map(pieces -> String.join("", pieces))
            .filter(phrase -> !phrase.matches("(?s)[\\s\u00A0\u00AD\uFE0F].*|.*[\\s\u00A0\u00AD]"));
    return Combinators.combine(
            phrases.list().ofMinSize(1).ofMaxSize(3),
            Arbitraries.of(PhraseEquality.ANY_CASE, PhraseEquality.SAME_CASE),
            Arbitraries.of(Edges.WORD, Edges.CHARACTER, Edges.UNHYPHENATED_WORD))
        .as(Row::new)
        .list()
        .ofMaxSize(12);
  }

  // Shrinking would move items between the two lists, and fail on their types.
  @Property(seed = "1", tries = 3000, shrinking = ShrinkingMode.OFF)
  void fastMatchersAgreeWithAPlainOne(
      @ForAll("rows") List<Row> rows, @ForAll("texts") String text) {
    Span whole = new Span(0, text.length());
    Run run = new Run(Block.plain(text), 0, text.length(), whole);
    CandidateSelection selection =
        new CandidateSelection(
            rows.stream().map(PhraseFinderTest::rule).toList(), JvmPlatform.INSTANCE, () -> null);

    List<Candidate> winners =
        selection.winners(run, new SearchContext(IgnoreComments.NONE, 0, new SeededRandom(0)));

    assertThat(winners.stream().map(m -> List.of(m.start(), m.end(), m.rank())))
        .containsExactlyElementsOf(plainWinners(rows, run));
  }

  private static List<List<Integer>> plainWinners(List<Row> rows, Run run) {
    List<List<Integer>> winners = new ArrayList<>();
    for (int start = 0; start < run.end(); start++) {
      List<Integer> best = null;
      for (int end = Math.min(run.end(), start + 40); end > start && best == null; end--) {
        for (int rank = 0; rank < rows.size() && best == null; rank++) {
          best = fits(rows.get(rank), run, start, end) ? List.of(start, end, rank) : null;
        }
      }
      if (best != null) {
        winners.add(best);
        start = best.get(1) - 1;
      }
    }
    return winners;
  }

  private static boolean fits(Row row, Run run, int start, int end) {
    String found = run.text(start, end);
    String folded = plainFold(found, row.equality);
    return !found.startsWith("\u00AD")
        && !found.endsWith("\u00AD")
        && row.phrases.stream().anyMatch(phrase -> plainFold(phrase, row.equality).equals(folded))
        && EdgeCheck.passes(row.edges, run, start, end);
  }

  private static final Pattern GAP = Pattern.compile("[\\s\u00A0]+");

  private static String plainFold(String text, PhraseEquality equality) {
    String composed = Normalizer.normalize(text.replace("\u00AD", ""), Normalizer.Form.NFC);
    StringBuilder folded = new StringBuilder();
    GAP.matcher(composed)
        .replaceAll(" ")
        .replace('’', '\'')
        .replace('\u2011', '-')
        .codePoints()
        .map(
            c ->
                equality == PhraseEquality.SAME_CASE
                    ? c
                    : c == 'ς' ? 'σ' : Character.toLowerCase(c))
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  private static Rule rule(Row row) {
    return new Rule(
        new RuleInfo(
            "id",
            FindingMessage.DEFAULT,
            RuleSeverity.NOTE,
            Map.of(),
            "test",
            FilePosition.of("test")),
        new RuleTarget.Phrases(row.phrases, row.equality, row.edges, null),
        new Replacement(List.of(), Replacement.Pick.FIRST),
        Shaping.of(Shaping.LetterCase.KEEP, Set.of()));
  }
}

package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The replacements of a rule that hold one of its phrases, as "API keys" holds "keys". A match
 * inside one of them is right already. Immutable and safe to share.
 */
final class OwnReplacements {
  private static final OwnReplacements NONE = new OwnReplacements(List.of());
  private static final Set<String> OBJECT_PRONOUNS = Text.wordSet("me you him her it us them");

  /**
   * A replacement, folded as the text is.
   *
   * @param cased the same with its capitals
   * @param phraseStart where the phrase starts in {@code folded}
   */
  private record Holder(String folded, String cased, int phraseStart) {}

  private final List<Holder> holders;

  private OwnReplacements(List<Holder> holders) {
    this.holders = holders;
  }

  /** For a phrase, given every spelling that its rule may write. */
  static OwnReplacements of(
      RulePhrase phrase, List<String> spellings, Folding anyCase, Folding sameCase) {
    String key = anyCase.fold(phrase.spelling);
    List<Holder> holders = new ArrayList<>();
    for (String spelling : spellings) {
      if (anyCase.fold(spelling).contains(key)) {
        for (String variant : variants(spelling, phrase)) {
          String folded = anyCase.fold(variant);
          for (int at = folded.indexOf(key);
              at >= 0 && folded.length() > key.length();
              at = folded.indexOf(key, at + 1)) {
            holders.add(new Holder(folded, sameCase.fold(variant), at));
          }
        }
      }
    }
    return holders.isEmpty() ? NONE : new OwnReplacements(holders);
  }

  /** What a replacement may have become in the text: "such an", "switch it on". */
  private static List<String> variants(String spelling, RulePhrase phrase) {
    List<String> variants = new ArrayList<>(List.of(spelling));
    int gap = spelling.lastIndexOf(' ');
    String head = spelling.substring(0, gap + 1);
    if (spelling.endsWith(" a") || spelling.endsWith(" an")) {
      variants.add(head + (spelling.endsWith("n") ? "a" : "an"));
    } else if (gap > 0
        && !phrase.forms.isEmpty()
        && phrase.forms.get(0).wordClass() == WordClass.VERB) {
      OBJECT_PRONOUNS.forEach(object -> variants.add(head + object + spelling.substring(gap)));
    }
    return variants;
  }

  /** Whether one of them occurs around a match of the phrase in the current run. */
  boolean surround(
      Span match, RulePhrase phrase, SearchContext search, Folding anyCase, Folding sameCase) {
    Run run = search.run();
    for (Holder holder : holders) {
      FoldedText text = search.folded(anyCase);
      int start = text.map.offsetOf(match.start()) - holder.phraseStart;
      int end = start + holder.folded.length();
      if (start < 0 || end > text.length) {
        // An address in the replacement ends the run.
        boolean anyCaseFits = phrase.equality != PhraseEquality.SAME_CASE;
        if (run.text()
            .regionMatches(
                anyCaseFits,
                match.start() - holder.phraseStart,
                holder.cased,
                0,
                holder.cased.length())) {
          return true;
        }
      } else if (holder.folded.equals(new String(text.chars, start, end - start))) {
        Span found = text.map.exactSource(start, end);
        if (found != null
            && EdgeCheck.passes(phrase.edges, run, found.start(), found.end())
            && (phrase.equality != PhraseEquality.SAME_CASE
                || sameCase.fold(found.of(run.text())).equals(holder.cased))) {
          return true;
        }
      }
    }
    return false;
  }
}

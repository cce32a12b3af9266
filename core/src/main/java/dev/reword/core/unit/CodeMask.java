package dev.reword.core.unit;

import dev.reword.core.document.AddressFinder;
import dev.reword.core.document.Block;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.Outline;
import dev.reword.core.document.Region;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.match.LineFeedText;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Exclusions;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.IntPredicate;

/**
 * Hides all that is not prose behind stars, one for each character, so that a pattern can match
 * around code and never in it. For one thread.
 */
final class CodeMask {
  private static final char STAR = '*';

  /** The offsets of the source that the user has excluded. */
  private final BitSet excluded = new BitSet();

  private final IdentityHashMap<Block, String> masked = new IdentityHashMap<>();

  CodeMask(String source, Outline outline, String file, Exclusions exclusions, StepBudget budget) {
    for (MarkupElement element : outline.elements()) {
      if (exclusions.excludes(element)) {
        excluded.set(element.start(), element.end());
      }
    }
    for (Exclusions.SourcePattern pattern : exclusions.patterns()) {
      if (pattern.files().test(file)) {
        budget.allowFor(source.length());
        exclude(pattern, LineFeedText.of(Run.ofPlain(source)), budget);
      }
    }
  }

  /** As long as the block's text. */
  String textOf(Block block) {
    return masked.computeIfAbsent(block, this::mask);
  }

  /** Whether some of a stretch is neither hidden nor whitespace. */
  boolean showsText(Block block, Span span) {
    IntPredicate hidden = c -> c == STAR || Characters.isSpace(c);
    return Text.skip(textOf(block), span.start(), span.end(), hidden) < span.end();
  }

  boolean hidesAny(Block block, Span span) {
    return !span.of(textOf(block)).equals(span.of(block.text()));
  }

  private void exclude(Exclusions.SourcePattern pattern, LineFeedText source, StepBudget budget) {
    UnitPattern.RegexSearch search =
        (regex, text, from, acceptor) -> regex.find(text, from, acceptor, budget);
    try {
      for (RegexMatch match : search.findAll(pattern.regex(), source.text())) {
        excluded.set(source.map().sourceStart(match.start()), source.map().sourceEnd(match.end()));
      }
    } catch (RegexLimitException e) {
      throw new RuleFault(pattern.place(), "this pattern was stopped: " + e.getMessage());
    }
  }

  private String mask(Block block) {
    String text = block.text();
    char[] characters = text.replace(Characters.OBJECT, STAR).replace('\u2028', '\n').toCharArray();
    for (Region region : block.regions()) {
      // The text of a link may be opaque because it is also a label. It is still no code.
      if (Scope.PROSE.excluded().contains(region.zone()) && !block.isInLink(region.start())) {
        hide(characters, new Span(region.start(), region.end()));
      }
    }
    for (Span address :
        AddressFinder.in(text, new Span(0, text.length()), block.map().seams(0, text.length()))) {
      hide(characters, address);
    }
    for (int at = 0; !excluded.isEmpty() && at < characters.length; at++) {
      if (excluded.get(block.map().sourceStart(at))) {
        characters[at] = STAR;
      }
    }
    return new String(characters);
  }

  private static void hide(char[] characters, Span span) {
    for (int at = span.start(); at < span.end(); at++) {
      characters[at] = Characters.isSpace(characters[at]) ? characters[at] : STAR;
    }
  }
}

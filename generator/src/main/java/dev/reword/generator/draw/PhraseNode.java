package dev.reword.generator.draw;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ConstraintTarget;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PhraseKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sentence, clause or phrase, with its parts in the order in which they are printed. */
final class PhraseNode implements Constituent {
  final PhraseKind kind;

  /** Null if a built-in rule made it. */
  final ParsedLexicon.@Nullable Pattern pattern;

  /** Its own place in the attempt's log. */
  final int logStart;

  final List<Constituent> parts = new ArrayList<>(6);

  PhraseNode(PhraseKind kind, ParsedLexicon.@Nullable Pattern pattern, int logStart) {
    this.kind = kind;
    this.pattern = pattern;
    this.logStart = logStart;
  }

  /** Adds a part, unless it has been left out. */
  void add(@Nullable Constituent part) {
    if (part != null) {
      parts.add(part);
    }
  }

  boolean lists(Constraint constraint) {
    return pattern != null && pattern.constraints().contains(constraint.id());
  }

  /** Adds the parts, itself included, that pass a test; those inside one too if {@code nested}. */
  void collect(Predicate<Constituent> test, boolean nested, List<Constituent> found) {
    if (test.test(this)) {
      found.add(this);
      if (!nested) {
        return;
      }
    }
    for (Constituent part : parts) {
      if (part instanceof PhraseNode phrase) {
        phrase.collect(test, nested, found);
      } else if (test.test(part)) {
        found.add(part);
      }
    }
  }

  @Override
  public void addPieces(List<WordNode> pieces) {
    for (Constituent part : parts) {
      part.addPieces(pieces);
    }
  }

  @Override
  public boolean isOccurrenceOf(ConstraintTarget target) {
    return target.sort() == ConstraintTarget.Sort.PHRASE
        ? kind.name().equals(target.name())
        : target.sort() == ConstraintTarget.Sort.PATTERN
            && pattern != null
            && pattern.id().equals(target.name());
  }

  @Override
  public String key() {
    return Text.lower(text());
  }
}

package dev.reword.generator.draw;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sentence, clause or phrase, with its parts in the order in which they are printed. */
final class Phrase implements Part {
  final Kind kind;

  /** Null if a built-in rule made it. */
  final Lexicon.@Nullable Pattern pattern;

  /** Its own place in the draft's log. */
  final int logStart;

  final List<Part> parts = new ArrayList<>(6);

  Phrase(Kind kind, Lexicon.@Nullable Pattern pattern, int logStart) {
    this.kind = kind;
    this.pattern = pattern;
    this.logStart = logStart;
  }

  /** Adds a part, unless it has been left out. */
  void add(@Nullable Part part) {
    if (part != null) {
      parts.add(part);
    }
  }

  boolean lists(Constraint constraint) {
    return pattern != null && pattern.constraints().contains(constraint.id());
  }

  /** Adds the parts, itself included, that pass a test; those inside one too if {@code nested}. */
  void collect(Predicate<Part> test, boolean nested, List<Part> found) {
    if (test.test(this)) {
      found.add(this);
      if (!nested) {
        return;
      }
    }
    for (Part part : parts) {
      if (part instanceof Phrase phrase) {
        phrase.collect(test, nested, found);
      } else if (test.test(part)) {
        found.add(part);
      }
    }
  }

  @Override
  public void addPieces(List<Piece> pieces) {
    for (Part part : parts) {
      part.addPieces(pieces);
    }
  }

  @Override
  public boolean isOccurrenceOf(Target target) {
    return target.sort() == Target.Sort.PHRASE
        ? kind.name().equals(target.name())
        : target.sort() == Target.Sort.PATTERN
            && pattern != null
            && pattern.id().equals(target.name());
  }

  @Override
  public String key() {
    return Text.lower(text());
  }
}

package dev.reword.formats.vale;

import dev.reword.formats.reading.IdPattern;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The setting that lists the rules whose wording is taken. */
final class ValeTrust {
  static final String SETTING = "trust";

  private ValeTrust() {}

  /** Tests ids, and warns of each entry that fits none of those of the project. */
  static Predicate<String> of(ReadingContext context, Set<String> ids) {
    List<IdPattern> patterns = new ArrayList<>();
    for (Node.Scalar item :
        context.settings().get(SETTING, Settings::namesIn, List.<Node.Scalar>of())) {
      IdPattern pattern = new IdPattern(item.value(), item.place());
      String warning = pattern.warningAmong(ids, "rule to trust");
      if (warning != null) {
        context.warn(item.place(), warning);
      }
      patterns.add(pattern);
    }
    return id -> patterns.stream().anyMatch(pattern -> pattern.fits(id));
  }
}

package dev.reword.core.unit;

import dev.reword.core.pattern.UnitPattern;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Two ways to write a thing, of which a document may use only one. Once it has used both, the last
 * of them in each unit is a hit.
 */
public record MixedVariants(RegexMatches one, RegexMatches other) implements UnitPattern {
  @Override
  public Scanner scanner(RegexSearch search) {
    List<Scanner> variants = List.of(one.scanner(search), other.scanner(search));
    Set<Scanner> used = new HashSet<>();
    return text -> {
      Hit last = null;
      for (Scanner variant : variants) {
        for (Hit hit : variant.find(text)) {
          // Where both match at one place, as "e-?mail" and "email" do, the first is meant.
          boolean isNew = last == null || hit.span().start() != last.span().start();
          if (isNew) {
            used.add(variant);
          }
          if (last == null || hit.span().start() > last.span().start()) {
            last = hit;
          }
        }
      }
      return last != null && used.size() == variants.size() ? List.of(last) : List.of();
    };
  }

  @Override
  public String description() {
    return "both " + one.description() + " and " + other.description();
  }

  @Override
  public boolean remembers() {
    return true;
  }
}

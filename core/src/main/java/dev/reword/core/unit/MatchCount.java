package dev.reword.core.unit;

import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit in which a regex has too few matches or too many. The hit is the first of them, and its
 * detail is their number.
 */
public record MatchCount(Regex regex, int least, int most) implements UnitPattern {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  @Override
  public Scanner scanner(RegexSearch search) {
    return text -> {
      List<RegexMatch> matches = search.findAll(regex, text);
      if (least <= matches.size() && matches.size() <= most) {
        return List.of();
      }
      Span first = matches.isEmpty() ? new Span(0, 0) : matches.get(0).span(0);
      return List.of(Hit.of(first, text).withDetails(List.of(String.valueOf(matches.size()))));
    };
  }

  @Override
  public String description() {
    String tooFew = least > 0 ? "fewer than " + least : "";
    String tooMany = most < UNLIMITED ? "more than " + most : "";
    String both = tooFew.isEmpty() || tooMany.isEmpty() ? "" : " or ";
    return tooFew + both + tooMany + " of /" + regex.source() + "/";
  }

  @Override
  public @Nullable Regex required() {
    return least > 0 ? null : regex;
  }
}

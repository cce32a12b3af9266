package dev.reword.core.unit;

import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.Edges;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * A use of a term that neither its own unit nor an earlier one defines.
 *
 * @param definition whose groups hold the terms that it defines
 */
public record UndefinedTerm(Regex use, Regex definition) implements UnitPattern {
  @Override
  public Scanner scanner(RegexSearch search) {
    Set<String> defined = new HashSet<>();
    Scanner uses = new RegexMatches(use, Edges.CHARACTER, 0).scanner(search);
    return text -> {
      for (RegexMatch match : search.findAll(definition, text)) {
        for (int group = 1; group <= definition.groupCount(); group++) {
          defined.add(Objects.toString(match.group(group), ""));
        }
      }
      return uses.find(text).stream()
          .filter(hit -> !defined.contains(hit.span().of(text)))
          .toList();
    };
  }

  @Override
  public String description() {
    return "/" + use.source() + "/ before /" + definition.source() + "/";
  }

  @Override
  public boolean remembers() {
    return true;
  }
}

package dev.reword.grammar.replacy;

import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces each match of a regex, ignoring case, by a template in Python's syntax. Immutable. */
final class RegexSubstitution {
  private static final Pattern SPECIAL = Pattern.compile("\\$|\\\\(?:(\\d\\d?)|g<(\\w+)>|\\\\)");

  private final Regex regex;
  private final Template template;
  private final FilePosition place;

  RegexSubstitution(Node pattern, Node replacement) {
    regex = ValueTests.regex(pattern, true);
    place = pattern.place();
    String withDollars =
        SPECIAL
            .matcher(replacement.text())
            .replaceAll(special -> Matcher.quoteReplacement(translated(special, replacement)));
    template = Template.of(withDollars, regex, Template.Dollars.GROUPS);
  }

  String apply(String text) {
    String plain = ParagraphToken.straight(text);
    List<TextEdit> edits = new ArrayList<>();
    RegexMatch match = Regexes.find(regex, plain, 0, place);
    while (match != null) {
      edits.add(
          new TextEdit(match.start(), match.end(), template.fill(match, group -> group).text()));
      int next =
          match.end() > match.start()
              ? match.end()
              : match.end() + Character.charCount(Text.at(plain, match.end()));
      match = next > plain.length() ? null : Regexes.find(regex, plain, next, place);
    }
    return TextEdit.splice(text, edits);
  }

  private String translated(MatchResult special, Node replacement) {
    String group = special.group(1) != null ? special.group(1) : special.group(2);
    if (group == null) {
      return special.group().equals("$") ? "$$" : "\\";
    }
    int number =
        group.matches("\\d\\d?")
            ? Integer.parseInt(group)
            : regex.groupNames().getOrDefault(group, Integer.MAX_VALUE);
    if (number > regex.groupCount()) {
      throw replacement.fault("the regex /" + regex.source() + "/ has no group " + group);
    }
    return number == 0 ? "$&" : String.format(Locale.ROOT, "$%02d", number);
  }
}

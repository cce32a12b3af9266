package dev.reword.formats.vale;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@code action} of a rule.
 *
 * @param values the fixed suggestions of {@code remove} and {@code replace}
 * @param change what {@code edit} or {@code convert} makes of a match; null for any other action
 */
record ValeAction(List<String> values, @Nullable UnaryOperator<String> change) {
  static final ValeAction NONE = new ValeAction(List.of(), null);

  static ValeAction read(Node node, Platform platform) {
    Fields action = Fields.lenient(node);
    List<String> params = action.optional("params", Node::texts, List.of());
    return switch (action.optional("name", Node::text, "")) {
      case "remove" -> new ValeAction(List.of(""), null);
      case "replace" ->
          new ValeAction(
              params.stream().flatMap(value -> alternatives(value).stream()).toList(), null);
      case "convert" ->
          params.contains("simple") ? new ValeAction(List.of(), ValeAction::toSimpleCase) : NONE;
      case "edit" -> new ValeAction(List.of(), editOf(params, node, platform));
      default -> NONE;
    };
  }

  /** Cuts a value at each bar that has no backslash before it. */
  static List<String> alternatives(String value) {
    List<String> alternatives = new ArrayList<>();
    String pending = "";
    List<String> pieces = Text.split(value, '|');
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i);
      if (piece.endsWith("\\") && i < pieces.size() - 1) {
        pending += piece.substring(0, piece.length() - 1) + "|";
      } else {
        alternatives.add(pending + piece);
        pending = "";
      }
    }
    return alternatives;
  }

  /** The first parameter names the edit. Older styles have others, for which Vale does nothing. */
  private static @Nullable UnaryOperator<String> editOf(
      List<String> params, Node node, Platform platform) {
    String name = params.isEmpty() ? "" : params.get(0);
    int wanted =
        switch (name) {
          case "regex", "split" -> 3;
          case "trim", "trim_left", "trim_right", "truncate" -> 2;
          default -> 0;
        };
    if (wanted == 0) {
      return null;
    }
    if (params.size() != wanted) {
      throw node.fault("the edit \"" + name + "\" takes " + (wanted - 1) + " more params");
    }
    String argument = params.get(1);
    return switch (name) {
      case "regex" -> replacing(argument, params.get(2), node.place(), platform);
      case "split" ->
          piece(
              argument,
              ValeRule.wholeNumber(new Node.Scalar(params.get(2), Node.Style.PLAIN, node.place())));
      case "truncate" -> piece(argument, 0);
      default -> trimming(argument, !name.equals("trim_right"), !name.equals("trim_left"));
    };
  }

  private static UnaryOperator<String> replacing(
      String pattern, String replacement, FilePosition place, Platform platform) {
    Regex regex = new ValePatterns(platform, false, false).compile(pattern, place);
    Template template = Template.of(withPlainGroups(replacement), regex, Template.Dollars.GROUPS);
    return text -> {
      List<TextEdit> edits = new ArrayList<>();
      RegexMatch match = Regexes.find(regex, text, 0, place);
      while (match != null) {
        edits.add(
            new TextEdit(match.start(), match.end(), template.fill(match, part -> part).text()));
        int next = Math.max(match.end(), match.start() + 1);
        match = next < text.length() ? Regexes.find(regex, text, next, place) : null;
      }
      return TextEdit.splice(text, edits);
    };
  }

  /** Go also writes a group as <code>${1}</code> or <code>${name}</code>, and the match as $0. */
  private static String withPlainGroups(String replacement) {
    String plain = replacement.replace("${0}", "$&").replace("$0", "$&");
    for (int open = plain.indexOf("${"); open >= 0; open = plain.indexOf("${", open + 1)) {
      int close = plain.indexOf('}', open);
      if (close > 0) {
        String name = plain.substring(open + 2, close);
        String padded = name.length() == 1 ? "0" + name : name;
        String group = Text.all(name, Characters::isAsciiDigit) ? padded : "<" + name + ">";
        plain = plain.substring(0, open + 1) + group + plain.substring(close + 1);
      }
    }
    return plain;
  }

  /** Whitespace that a pattern took in as context stays, unless it is to be trimmed itself. */
  private static UnaryOperator<String> trimming(String cutset, boolean left, boolean right) {
    IntPredicate cut = c -> cutset.indexOf(Characters.isSpace(c) ? ' ' : c) >= 0;
    UnaryOperator<String> trim =
        text -> {
          int start = left ? Text.skip(text, 0, text.length(), cut) : 0;
          return text.substring(
              start, right ? Text.skipBack(text, text.length(), start, cut) : text.length());
        };
    return cutset.contains(" ") ? trim : withinWhitespace(trim);
  }

  private static UnaryOperator<String> piece(String divider, int index) {
    return withinWhitespace(
        whole -> {
          String text = Text.unwrapped(whole);
          int start = 0;
          for (int i = 0; i < index; i++) {
            int found = text.indexOf(divider, start);
            if (found < 0 || divider.isEmpty()) {
              return whole;
            }
            start = found + divider.length();
          }
          int end = divider.isEmpty() ? -1 : text.indexOf(divider, start);
          return Text.trim(text.substring(start, end < 0 ? text.length() : end));
        });
  }

  private static UnaryOperator<String> withinWhitespace(UnaryOperator<String> change) {
    return text -> {
      int start = Text.skip(text, 0, text.length(), Characters::isSpace);
      int end = Text.skipBack(text, text.length(), start, Characters::isSpace);
      return text.substring(0, start)
          + change.apply(text.substring(start, end))
          + text.substring(end);
    };
  }

  /** Words in lower case with spaces between them, however they were joined. */
  private static String toSimpleCase(String text) {
    return withinWhitespace(ValeAction::wordsOf).apply(text);
  }

  private static String wordsOf(String text) {
    StringBuilder spaced = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean startsWord = Characters.isCapital(c) && Characters.isSmall(Text.before(text, at));
      spaced.append(startsWord ? " " : "").append(Characters.isLetterOrDigit(c) ? c : ' ');
    }
    return Text.lower(Text.trim(Text.singleSpaced(spaced.toString())));
  }
}

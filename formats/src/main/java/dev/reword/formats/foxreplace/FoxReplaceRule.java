package dev.reword.formats.foxreplace;

import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one FoxReplace substitution. */
final class FoxReplaceRule {
  private static final String WORD_CLASS = "[\\p{L}\\p{M}\\p{N}_]";
  private static final String OTHER_CLASS = "[^\\p{L}\\p{M}\\p{N}_\\s]";

  private enum InputType {
    TEXT,
    WHOLE_WORDS,
    REGEXP
  }

  private static final Map<String, InputType> INPUT_TYPES =
      Map.of(
          "text", InputType.TEXT, "wholewords", InputType.WHOLE_WORDS, "regexp", InputType.REGEXP);

  private FoxReplaceRule() {}

  /** The rule, or none if the substitution is skipped. */
  static List<Rule> read(Fields fields, String groupName, ReadingContext context) {
    String input = fields.required("input", Node::text);
    FilePosition place = fields.mapping().place();
    if (input.isEmpty() || fields.optional("outputType", Node::text, "text").equals("function")) {
      context.warn(
          place,
          "skipped \""
              + input
              + "\": "
              + (input.isEmpty() ? "it has no input" : "its output is program code"));
      return List.of();
    }
    InputType type = fields.optional("inputType", node -> node.oneOf(INPUT_TYPES), InputType.TEXT);
    Set<RegexFlag> flags =
        type == InputType.REGEXP ? EnumSet.noneOf(RegexFlag.class) : EnumSet.of(RegexFlag.UNICODE);
    if (!fields.optional("caseSensitive", Node::flag, false)) {
      flags.add(RegexFlag.IGNORE_CASE);
    }
    String pattern = type == InputType.REGEXP ? input : literal(unescape(input), type);
    Regex regex = Regexes.compile(pattern, flags, place, context.platform());
    String output = unescape(fields.optional("output", Node::text, ""));
    return List.of(
        new Rule(
            new RuleInfo(groupName.isEmpty() ? input : groupName, FoxReplaceFormat.NAME, place),
            new RuleTarget.Expression(regex, Edges.CHARACTER),
            Replacement.of(Template.of(output, regex, Template.Dollars.GROUPS)),
            Shaping.of(Shaping.LetterCase.AS_WRITTEN, Set.of(Shaping.Repair.WHOLE_MATCH))));
  }

  private static String literal(String text, InputType type) {
    String pattern = Regex.quote(text).replace(" ", "[\\s\\x85]+");
    if (type == InputType.TEXT) {
      return pattern;
    }
    return "(?<!"
        + classOf(Text.at(text, 0))
        + ")"
        + pattern
        + "(?!"
        + classOf(Text.before(text, text.length()))
        + ")";
  }

  private static String classOf(int c) {
    int type = Character.getType(c);
    boolean number = type == Character.LETTER_NUMBER || type == Character.OTHER_NUMBER;
    if (Characters.isLetterOrDigit(c) || Characters.isMark(c) || number || c == '_') {
      return WORD_CLASS;
    }
    return Characters.isSpace(c) ? "\\s" : OTHER_CLASS;
  }

  private static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int escape = text.charAt(i) == '\\' ? "nrt\\".indexOf(Text.at(text, i + 1)) : -1;
      plain.append(escape < 0 ? text.charAt(i) : "\n\r\t\\".charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    return plain.toString();
  }
}

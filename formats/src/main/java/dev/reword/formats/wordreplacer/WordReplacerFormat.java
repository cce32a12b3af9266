package dev.reword.formats.wordreplacer;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Shaping.LetterCase;
import dev.reword.core.rule.Shaping.Repair;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RegexLiteral;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads replacements that run together, as native rules do. */
public final class WordReplacerFormat implements RuleFormat {
  private static final Map<String, Boolean> MAINTAINS_CASE =
      Map.of("Maintain", true, "Override", false);

  @Override
  public String name() {
    return "word-replacer-ii";
  }

  @Override
  public boolean recognises(RuleFile file) {
    boolean versioned = file.tree() instanceof Node.Mapping root && root.has("version");
    return entries(file) instanceof Node.Sequence list
        && (list.items().isEmpty() ? versioned : list.hasMappingWith("repA"));
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    return RuleSet.ofProse(
        ProblemCollector.readEach(
            entries(file).list(), "entry", entry -> rules(Fields.lenient(entry), context)));
  }

  private static Node entries(RuleFile file) {
    Node list = file.tree() instanceof Node.Mapping root ? root.get("replacements") : null;
    return list != null ? list : file.tree();
  }

  private List<Rule> rules(Fields entry, ReadingContext context) {
    if (!entry.optional("active", Node::flag, true)) {
      return List.of();
    }
    String find = entry.required("repA", Node::text);
    String replace = entry.required("repB", Node::text);
    String type = entry.optional("type", Node::text, "Simple");
    RuleInfo info = new RuleInfo(find, name(), entry.mapping().place());
    boolean maintains = entry.optional("case", node -> node.oneOf(MAINTAINS_CASE), true);
    if (type.equals("RegEx") && !find.isEmpty()) {
      return List.of(expression(info, replace, maintains, context.platform()));
    }
    if (!List.of("Simple", "Swap").contains(type) || Text.isBlank(find)) {
      String reason =
          Text.isBlank(find) ? "it has nothing to find" : "its type \"" + type + "\" is unknown";
      context.warn(info.place(), "skipped \"" + find + "\": " + reason);
      return List.of();
    }
    Rule forth = phrase(info, find, replace, maintains);
    boolean swaps = type.equals("Swap") && !Text.isBlank(replace);
    return swaps ? List.of(forth, phrase(info, replace, find, maintains)) : List.of(forth);
  }

  private static Rule phrase(RuleInfo info, String find, String replace, boolean maintains) {
    return new Rule(
        info,
        new RuleTarget.Phrases(find, PhraseEquality.ANY_CASE, Edges.WORD),
        Replacement.of(Template.literal(replace)),
        maintains
            ? Shaping.ofWords()
            : Shaping.of(LetterCase.AS_WRITTEN, Set.of(Repair.GAPS, Repair.DELETION)));
  }

  private static Rule expression(
      RuleInfo info, String replace, boolean maintains, Platform platform) {
    RegexLiteral literal = RegexLiteral.parse(info.id());
    Regex regex =
        (literal != null ? literal : new RegexLiteral(info.id(), ""))
            .compile(info.place(), platform);
    return new Rule(
        info,
        new RuleTarget.Expression(regex, Edges.CHARACTER),
        Replacement.of(Template.of(replace, regex, Template.Dollars.GROUPS)),
        maintains ? Shaping.of(LetterCase.KEEP, Set.of(Repair.ARTICLE)) : Shaping.asWritten());
  }
}

package dev.reword.formats.imposters;

import dev.reword.core.document.Scope;
import dev.reword.core.document.Zone;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.List;
import java.util.Set;

/** Reads a list of regular expressions that run one after another, in any case. */
public final class ImpostersFormat implements RuleFormat {
  private static final Scope SCOPE =
      new Scope(Scope.Cut.TEXT_NODES, Set.of(Zone.OPAQUE, Zone.TEXT_BOX), "");
  private static final Set<RegexFlag> FLAGS = Set.of(RegexFlag.IGNORE_CASE);

  @Override
  public String name() {
    return "imposters";
  }

  @Override
  public boolean recognises(RuleFile file) {
    return file.tree() instanceof Node.Sequence;
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    List<Rule> rules =
        ProblemCollector.readEach(file.tree().list(), "rule", item -> List.of(rule(item, context)));
    return RuleSet.of(new Pass.Chain(rules, SCOPE, null, Pass.Checking.OUTCOME));
  }

  private Rule rule(Node node, ReadingContext context) {
    if (!(node instanceof Node.Mapping)) {
      throw node.fault("expected an object with \"pattern\" and \"replacement\"");
    }
    Fields fields = Fields.lenient(node);
    FilePosition place = fields.mapping().place();
    Regex regex =
        fields.required(
            "pattern",
            value -> Regexes.compile(value.text(), FLAGS, value.place(), context.platform()));
    String pattern = regex.source();
    String text =
        fields.required("replacement", value -> Fields.of(value).required("text", Node::text));
    if (fields.optional("fullWord", Node::flag, false)) {
      regex = Regexes.compile("\\b(?:" + pattern + ")\\b", FLAGS, place, context.platform());
    }
    boolean strictCaps = fields.optional("strictCaps", Node::flag, false);
    return new Rule(
        new RuleInfo(pattern, name(), place),
        new RuleTarget.Expression(regex, Edges.CHARACTER),
        Replacement.of(Template.of(text, regex, Template.Dollars.ONE_DIGIT)),
        strictCaps ? Shaping.asWritten() : Shaping.of(Shaping.LetterCase.EVERY_WORD, Set.of()));
  }
}

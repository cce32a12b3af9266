package dev.reword.formats.foxreplace;

import dev.reword.core.document.Scope;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.UrlFilter;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads groups of substitutions, which run one after another. */
public final class FoxReplaceFormat implements RuleFormat {
  static final String NAME = "foxreplace";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean recognises(RuleFile file) {
    return file.tree() instanceof Node.Mapping root
        && root.get("groups") instanceof Node.Sequence groups
        && (groups.items().isEmpty()
            ? root.has("version")
            : groups.hasMappingWith("substitutions"));
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    List<Node> groups = Fields.of(file.tree()).required("groups", Node::list);
    List<Rule> rules =
        ProblemCollector.readEach(groups, "group", group -> rules(Fields.lenient(group), context));
    return RuleSet.of(new Pass.Chain(rules, Scope.PROSE, null, Pass.Checking.MATCHES));
  }

  private static List<Rule> rules(Fields group, ReadingContext context) {
    String name = group.optional("name", Node::text, "");
    if (!group.optional("enabled", Node::flag, true)) {
      return List.of();
    }
    if (group.mapping().get("html") instanceof Node.Scalar html
        && !List.of("none", "false", "0").contains(html.value())) {
      context.warn(html.place(), "skipped the group \"" + name + "\", which edits markup");
      return List.of();
    }
    UrlFilter urls =
        group.optional(
            "urls", node -> filter(node.oneOrMore(), context.platform()), UrlFilter.EVERYWHERE);
    List<Node> substitutions = group.optional("substitutions", Node::list, List.of());
    List<Rule> rules =
        ProblemCollector.readEach(
            substitutions,
            "substitution",
            node -> FoxReplaceRule.read(Fields.lenient(node), name, context));
    rules.replaceAll(rule -> rule.withUrls(urls));
    return rules;
  }

  private static UrlFilter filter(List<Node> patterns, Platform platform) {
    List<Predicate<String>> wanted = new ArrayList<>();
    List<Predicate<String>> excluded = new ArrayList<>();
    for (Node pattern : patterns) {
      boolean excludes = pattern.text().startsWith("-");
      Regex regex =
          Regex.compile(asRegex(pattern.text().substring(excludes ? 1 : 0)), Set.of(), platform);
      Predicate<String> fits = Regexes.finder(regex, pattern.place());
      (excludes ? excluded : wanted).add(url -> !url.isEmpty() && fits.test(url));
    }
    return url ->
        excluded.stream().noneMatch(fits -> fits.test(url))
            && (wanted.isEmpty() || wanted.stream().anyMatch(fits -> fits.test(url)));
  }

  private static String asRegex(String pattern) {
    int start = pattern.startsWith("|") ? 1 : 0;
    int end = Math.max(start, pattern.length() - (pattern.endsWith("|") ? 1 : 0));
    List<String> literals = Text.split(pattern.substring(start, end), '*');
    literals.replaceAll(Regex::quote);
    return (start > 0 ? "^" : "")
        + String.join(".*", literals)
        + (end < pattern.length() ? "$" : "");
  }
}

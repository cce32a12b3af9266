package dev.reword.formats.prh;

import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a prh file and its imports. */
public final class PrhFormat implements RuleFormat {
  static final String NAME = "prh";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean recognises(RuleFile file) {
    if (!(file.tree() instanceof Node.Mapping root)) {
      return false;
    }
    // In a JSON file without a version, "rules": ["laws"] and "imports": "goods" are pairs of
    // words.
    boolean plausible = !file.isJson() || root.has("version");
    if (root.get("rules") instanceof Node.Sequence rules && !rules.items().isEmpty()) {
      return rules.items().get(0) instanceof Node.Mapping first ? first.has("expected") : plausible;
    }
    return (root.has("imports") && plausible) || (root.has("rules") && root.has("version"));
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    List<Rule> rules = new ArrayList<>();
    Set<String> earlier = new HashSet<>();
    for (List<Rule> ofOneFile : withImports(context, true, new HashMap<>())) {
      ofOneFile.stream().filter(rule -> !earlier.contains(rule.id())).forEach(rules::add);
      ofOneFile.forEach(rule -> earlier.add(rule.id()));
    }
    return RuleSet.ofProse(rules);
  }

  /**
   * The rules of each file, in reading order. What has been worked out is kept in {@code known}.
   */
  private static Set<List<Rule>> withImports(
      ReadingContext context, boolean follows, Map<String, Set<List<Rule>>> known) {
    String key = follows + context.file().identity();
    Set<List<Rule>> files = known.get(key);
    if (files != null) {
      return files;
    }
    Fields root = Fields.lenient(context.file().tree());
    if (root.has("targets")) {
      context.warn(
          root.required("targets", Node::place),
          "\"targets\" is not supported; all rules hold for all files");
    }
    List<Node> items = root.optional("rules", Node::list, List.of());
    List<Rule> own =
        ProblemCollector.readEach(
            items, "rule", item -> List.of(PrhRule.read(item, context.platform())));
    List<Node> imports = follows ? root.optional("imports", Node::oneOrMore, List.of()) : List.of();
    // To hash rules is slow, and most files import none.
    files = imports.isEmpty() ? Collections.singleton(own) : new LinkedHashSet<>(List.of(own));
    for (Node entry : imports) {
      files.addAll(imported(entry, context, known));
    }
    known.put(key, files);
    return files;
  }

  private static List<List<Rule>> imported(
      Node entry, ReadingContext context, Map<String, Set<List<Rule>>> known) {
    if (entry.isText()) {
      return new ArrayList<>(context.open(entry, inner -> withImports(inner, true, known)));
    }
    Fields fields = Fields.lenient(entry);
    boolean follows = !fields.optional("disableImports", Node::flag, false);
    Set<String> ignored = new HashSet<>();
    for (Node rule : fields.<List<Node>>optional("ignoreRules", Node::oneOrMore, List.of())) {
      if (rule instanceof Node.Mapping mapping
          && mapping.entries().size() == 1
          && mapping.hasText("expected")) {
        ignored.add(Fields.of(rule).required("expected", Node::text));
      } else {
        context.warn(rule.place(), "only {expected: text} is supported in \"ignoreRules\"");
      }
    }
    List<List<Rule>> files = new ArrayList<>();
    for (List<Rule> rules :
        context.open(
            fields.required("path", node -> node), inner -> withImports(inner, follows, known))) {
      List<Rule> kept = new ArrayList<>(rules);
      kept.removeIf(rule -> ignored.contains(rule.id()));
      files.add(kept);
    }
    return files;
  }
}

package dev.reword.formats.vale;

import dev.reword.core.document.Zone;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.List;

/** Reads one Vale rule, which is one file. */
public final class ValeFormat implements RuleFormat {
  static final String NAME = "vale";

  private static final List<String> PROSE_SCOPES = List.of("text", "paragraph", "sentence");

  @Override
  public String name() {
    return NAME;
  }

  /** In a JSON file, {@code "extends": "widens"} is a pair of words. */
  @Override
  public boolean recognises(RuleFile file) {
    return file.tree() instanceof Node.Mapping root
        && root.has("extends")
        && (!file.isJson() || root.has("message"));
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    Fields fields = Fields.lenient(file.tree());
    Node kind = fields.required("extends", node -> node);
    if (!List.of("substitution", "existence").contains(kind.text())) {
      context.decline(
          kind.place(),
          "Reword runs Vale's substitution and existence rules, not \"" + kind.text() + "\"");
      return RuleSet.EMPTY;
    }
    List<Node> scopes = fields.optional("scope", Node::oneOrMore, List.of());
    for (Node scope : scopes) {
      if (!PROSE_SCOPES.contains(scope.text()) && !scope.text().equals("heading")) {
        context.decline(
            scope.place(),
            "Reword runs the Vale scopes text, paragraph, sentence and heading, not \""
                + scope.text()
                + "\"");
        return RuleSet.EMPTY;
      }
    }
    boolean onlyHeadings =
        !scopes.isEmpty() && scopes.stream().allMatch(scope -> scope.text().equals("heading"));
    ValeRule rule =
        new ValeRule(idOf(file), fields, onlyHeadings ? Zone.HEADING : null, context.platform());
    return RuleSet.ofProse(
        kind.text().equals("existence") ? rule.existence() : rule.substitutions());
  }

  private static String idOf(RuleFile file) {
    String name = file.baseName();
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    return file.folderName().isEmpty() ? stem : file.folderName() + "." + stem;
  }
}

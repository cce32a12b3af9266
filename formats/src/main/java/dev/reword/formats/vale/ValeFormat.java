package dev.reword.formats.vale;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.UnrunRule;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.List;

/** Reads one Vale rule, which is one file. */
public final class ValeFormat implements RuleFormat {
  static final String NAME = "vale";

  private static final RuleFormat PROJECT = new ValeProjectFormat();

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

  /** The rules of a file that the user names are trusted already, so the setting has no effect. */
  @Override
  public List<String> settings() {
    return List.of(ValeTrust.SETTING);
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    if (PROJECT.recognises(file)) {
      return PROJECT.read(file, context);
    }
    Fields fields = Fields.lenient(file.tree());
    Node kind = fields.required("extends", node -> node);
    if (ValeKinds.NOT_RUN.contains(kind.text())) {
      if (!context.isInFolder()) {
        throw kind.fault("Reword leaves rules of the kind \"" + kind.text() + "\" to Vale");
      }
      context.leaveUnrun(new UnrunRule(idOf(file), kind.text(), kind.place()));
      return RuleSet.EMPTY;
    }
    try {
      return RuleSet.ofProse(ValeKinds.read(fields, RuleTerms.outsideProject(idOf(file)), context));
    } catch (RuleFault fault) {
      if (!context.isInFolder()) {
        throw fault;
      }
      context.warnOfSkipped(fault);
      return RuleSet.EMPTY;
    }
  }

  private static String idOf(RuleFile file) {
    String name = file.baseName();
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    return file.folderName().isEmpty() ? stem : file.folderName() + "." + stem;
  }
}

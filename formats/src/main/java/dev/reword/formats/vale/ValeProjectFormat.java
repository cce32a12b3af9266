package dev.reword.formats.vale;

import dev.reword.core.rule.RuleSet;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import java.util.List;

/** Reads a Vale project from its {@code .vale.ini}. */
public final class ValeProjectFormat implements RuleFormat {
  /** The names under which Vale looks for its project file, in that order. */
  public static final List<String> FILE_NAMES = List.of(".vale.ini", "_vale.ini", "vale.ini");

  @Override
  public String name() {
    return "vale-project";
  }

  @Override
  public boolean recognises(RuleFile file) {
    return file.hasExtension("ini");
  }

  @Override
  public List<String> settings() {
    return List.of(ValeTrust.SETTING);
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    return new ValeProject(context).read();
  }
}

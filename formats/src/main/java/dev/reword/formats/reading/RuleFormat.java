package dev.reword.formats.reading;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import java.util.List;

/** A reader that translates one kind of rule file into the rule model. */
public interface RuleFormat {
  /** The name that users give to {@code --rules-format}. */
  String name();

  /** Whether the file looks like this format. Formats are asked in a fixed order. */
  boolean recognises(RuleFile file);

  /** The names of the settings that this format understands. */
  default List<String> settings() {
    return List.of();
  }

  /**
   * Translates a file.
   *
   * @throws RuleFault if the file has faults
   */
  RuleSet read(RuleFile file, ReadingContext context);
}

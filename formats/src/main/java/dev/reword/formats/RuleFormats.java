package dev.reword.formats;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Spelling;
import dev.reword.formats.nativerules.NativeFormat;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import java.util.ArrayList;
import java.util.List;

/** The rule formats, in the order in which they are asked to recognise a file. */
public final class RuleFormats {
  private static final List<RuleFormat> ALL = List.of(new NativeFormat());

  private RuleFormats() {}

  public static List<String> names() {
    List<String> names = new ArrayList<>();
    ALL.forEach(format -> names.add(format.name()));
    return names;
  }

  /**
   * The format with this name.
   *
   * @throws RewordFault if there is none
   */
  public static RuleFormat named(String name) {
    int index = names().indexOf(name);
    if (index < 0) {
      throw new RewordFault("unknown rule format \"" + name + "\"" + Spelling.hint(name, names()));
    }
    return ALL.get(index);
  }

  static RuleFormat of(RuleFile file) {
    for (RuleFormat format : ALL) {
      if (format.recognises(file)) {
        return format;
      }
    }
    String problem = file.tree().isNull() ? "the file is empty" : "this is not a rule file";
    throw file.tree().fault(problem + "; a native one starts with \"rules:\"");
  }
}

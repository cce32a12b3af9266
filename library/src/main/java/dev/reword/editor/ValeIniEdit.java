package dev.reword.editor;

import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.vale.IniReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Switches a rule off in the text of a {@code .vale.ini}, as Vale's users do. A new {@code
 * reword.yml} would change which documents belong to the project, and leave Vale reporting.
 */
final class ValeIniEdit {
  private static final Pattern VALUE = Pattern.compile("[=:][ \\t]*([^\\s#;]*)");

  private ValeIniEdit() {}

  /** Sets {@code Style.Rule = NO} in each section that switches the rule or its style on. */
  static List<TextEdit> switchOff(String name, String text, String id) {
    Lines lines = new Lines(text);
    String style = id.substring(0, Math.max(0, id.indexOf('.')));
    List<TextEdit> edits = new ArrayList<>();
    for (List<IniReader.Entry> section : sections(IniReader.read(name, text))) {
      List<IniReader.Entry> own = section.stream().filter(each -> each.key().equals(id)).toList();
      for (IniReader.Entry entry : own) {
        Span line = lines.span(entry.place().line());
        Matcher value = VALUE.matcher(text).region(line.start(), line.end());
        if (value.find() && !entry.value().equals("NO")) {
          edits.add(new TextEdit(value.start(1), value.end(1), "NO"));
        }
      }
      if (own.isEmpty()) {
        section.stream()
            .filter(entry -> switchesOn(entry, style))
            .reduce((first, second) -> second)
            .ifPresent(entry -> edits.add(lineAfter(entry, id + " = NO", text, lines)));
      }
    }
    return edits;
  }

  private static boolean switchesOn(IniReader.Entry entry, String style) {
    return entry.key().equals(style)
        || (entry.key().equals("BasedOnStyles")
            && List.of(entry.value().split("\\s*,\\s*", -1)).contains(style));
  }

  private static TextEdit lineAfter(IniReader.Entry entry, String added, String text, Lines lines) {
    int number = entry.place().line();
    while (number < lines.count() && lines.span(number).of(text).strip().endsWith("\\")) {
      number++;
    }
    int end = lines.span(number).end();
    return new TextEdit(end, end, EditedFile.lineBreakOf(text) + added);
  }

  private static List<List<IniReader.Entry>> sections(List<IniReader.Entry> entries) {
    List<List<IniReader.Entry>> sections = new ArrayList<>();
    for (IniReader.Entry entry : entries) {
      if (entry.key().isEmpty() || sections.isEmpty()) {
        sections.add(new ArrayList<>());
      }
      sections.get(sections.size() - 1).add(entry);
    }
    return sections;
  }
}

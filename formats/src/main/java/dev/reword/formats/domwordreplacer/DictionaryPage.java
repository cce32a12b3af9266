package dev.reword.formats.domwordreplacer;

import dev.reword.core.document.HtmlEscaper;
import dev.reword.formats.domwordreplacer.TermDictionary.TermGroup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows dictionaries as an HTML page: a table for each, with a column for each key. */
public final class DictionaryPage {
  private static final String STYLE =
      """
      :root { color-scheme: light dark; font-family: system-ui, sans-serif }
      table { border-collapse: collapse; margin: 2em auto }
      caption { font-size: 1.4em; font-weight: bold; padding: .5em }
      th, td { border: 1px solid #8886; padding: .3em .8em; text-align: start }
      tbody th { background: #8882 }
      """;

  private DictionaryPage() {}

  public static String of(List<TermDictionary> dictionaries) {
    List<String> names = new ArrayList<>();
    StringBuilder tables = new StringBuilder();
    for (TermDictionary dictionary : dictionaries) {
      names.add(dictionary.name());
      addTable(dictionary, tables);
    }
    return "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>"
        + HtmlEscaper.escape(String.join(", ", names))
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n"
        + tables;
  }

  private static void addTable(TermDictionary dictionary, StringBuilder html) {
    Set<String> keys = dictionary.keys();
    html.append(
        "<table>\n<caption>" + HtmlEscaper.escape(dictionary.name()) + "</caption>\n<thead><tr>");
    keys.forEach(key -> html.append("<th scope=\"col\">" + HtmlEscaper.escape(key) + "</th>"));
    html.append("</tr></thead>\n");
    Map<String, List<TermGroup>> byCategory = new LinkedHashMap<>();
    for (TermGroup group : dictionary.groups()) {
      byCategory.computeIfAbsent(group.category(), category -> new ArrayList<>()).add(group);
    }
    byCategory.forEach(
        (category, groups) -> {
          html.append("<tbody>\n<tr><th scope=\"rowgroup\" colspan=\"" + keys.size() + "\">");
          html.append(
              HtmlEscaper.escape(category.isEmpty() ? "No category" : category) + "</th></tr>\n");
          groups.forEach(group -> addRow(group, keys, html));
          html.append("</tbody>\n");
        });
    html.append("</table>\n");
  }

  private static void addRow(TermGroup group, Set<String> keys, StringBuilder html) {
    html.append("<tr>");
    for (String key : keys) {
      html.append("<td>").append(HtmlEscaper.escape(String.join(", ", group.under(key))));
      html.append(group.ambiguous().contains(key) ? " <small>(ambiguous)</small>" : "")
          .append("</td>");
    }
    html.append("</tr>\n");
  }
}

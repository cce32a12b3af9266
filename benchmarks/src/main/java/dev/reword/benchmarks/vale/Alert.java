package dev.reword.benchmarks.vale;

import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.TreeReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A finding of either tool.
 *
 * @param text what was matched, with single spaces for white space
 * @param suggestion the first replacement that Vale offers, or else the text
 */
record Alert(String file, int line, String rule, String text, String suggestion) {
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'(.+?)'(?!\\w)");

  Alert {
    file = Path.of(file).normalize().toString();
    text = text.replaceAll("\\s+", " ");
  }

  /** Reads the output of {@code vale --output=JSON}. */
  static List<Alert> ofVale(String json) {
    List<Alert> alerts = new ArrayList<>();
    for (Node.Entry file : TreeReader.readJson("Vale's output", json).mapping().entries()) {
      for (Node item : file.value().list()) {
        Fields alert = Fields.lenient(item);
        alerts.add(
            new Alert(
                file.key(),
                alert.required("Line", Node::integer).intValue(),
                alert.required("Check", Node::text),
                alert.required("Match", Node::text),
                suggestionOf(alert)));
      }
    }
    return alerts;
  }

  /** Reads one line of {@code reword check --format json}. */
  static Alert ofReword(String json) {
    Fields finding = Fields.lenient(TreeReader.readJson("Reword's output", json));
    String text = finding.required("text", Node::text);
    return new Alert(
        finding.required("file", Node::text),
        finding.required("line", Node::count),
        finding.required("rule", Node::text),
        text,
        text);
  }

  /** What two tools must agree on. */
  String place() {
    return file + ":" + line + ": " + rule;
  }

  /** Vale also takes a dotted name such as {@code 1.x.x} for a doubled word. */
  boolean hasSeveralWords() {
    return text.contains(" ");
  }

  /** Whether the suggestion differs from the text, and only in capitals, hyphens and spaces. */
  boolean suggestsRespelling() {
    return !suggestion.replaceAll("\\s+", " ").strip().equals(text.strip())
        && suggestion.replaceAll("[-\\s]", "").equalsIgnoreCase(text.replaceAll("[-\\s]", ""));
  }

  /** A swap without an action has its replacement only in the message, where it comes first. */
  private static String suggestionOf(Fields alert) {
    Fields action = alert.required("Action", Fields::lenient);
    List<String> parameters =
        action.optional("Params", node -> node.isNull() ? List.of() : node.texts(), List.of());
    if (action.required("Name", Node::text).equals("replace") && !parameters.isEmpty()) {
      return parameters.get(0);
    }
    Matcher quoted = QUOTED.matcher(alert.required("Message", Node::text));
    return quoted.find() ? quoted.group(1) : alert.required("Match", Node::text);
  }
}

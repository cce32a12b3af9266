package dev.reword.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.FindingMessage;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.tree.Json;
import dev.reword.project.DisplayText;
import dev.reword.project.PlacedFinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings as one SARIF 2.1.0 log. Results come first, so that they need not be held back. */
final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final String version;
  private final RepositoryPaths paths;
  private final Map<String, Json> rules = new LinkedHashMap<>();

  SarifReport(String version, RepositoryPaths paths) {
    this.version = version;
    this.paths = paths;
  }

  @Override
  public String opening() {
    return "{\"$schema\":\"%s\",\"version\":\"2.1.0\",\"runs\":[{\"results\":[".formatted(SCHEMA);
  }

  @Override
  public String entry(PlacedFinding placed) {
    DisplayText display = placed.display();
    SourceFinding finding = placed.finding();
    String separator = rules.isEmpty() ? "\n" : ",\n";
    String id = finding.rule().id();
    String level = Text.lower(finding.rule().severity().name());
    rules.putIfAbsent(id, Json.of("id", id).and("defaultConfiguration", Json.of("level", level)));
    Json artifact = Json.of("uri", uriOf(paths.nameOf(display.source())));
    Json location = Json.of("physicalLocation", Json.of("artifactLocation", artifact));
    if (display.view() == null) {
      location.and(
          "physicalLocation",
          Json.of("artifactLocation", artifact)
              .and("region", region(display, finding.start(), finding.end())));
    } else {
      location.and(
          "logicalLocations", List.of(Json.of("name", display.placeInArchive(finding.start()))));
    }
    Json result =
        Json.of("ruleId", id)
            .and("level", level)
            .and("message", message(finding.withDoubt(finding.message())))
            .and("locations", List.of(location));
    if (!finding.edits().isEmpty() && display.view() == null) {
      result.and("fixes", List.of(fix(display, finding, artifact)));
    }
    if (!finding.rule().properties().isEmpty()) {
      result.and("properties", finding.rule().properties());
    }
    return separator + result;
  }

  @Override
  public String closing() {
    Json driver = Json.of("name", "Reword").and("version", version).and("rules", rules.values());
    return "\n],\"columnKind\":\"utf16CodeUnits\",\"tool\":%s}]}\n"
        .formatted(Json.of("driver", driver));
  }

  private static Json fix(DisplayText display, SourceFinding finding, Json artifact) {
    List<Json> replacements = new ArrayList<>();
    for (TextEdit edit : finding.edits()) {
      replacements.add(
          Json.of("deletedRegion", region(display, edit.start(), edit.end()))
              .and("insertedContent", Json.of("text", edit.text())));
    }
    String description =
        FindingMessage.DEFAULT.about(finding.text(), finding.suggestions().subList(0, 1));
    return Json.of("description", message(finding.withDoubt(description)))
        .and(
            "artifactChanges",
            List.of(Json.of("artifactLocation", artifact).and("replacements", replacements)));
  }

  private static Json region(DisplayText display, int start, int end) {
    return Json.of("startLine", display.lines().lineAt(start))
        .and("startColumn", display.lines().columnAt(start))
        .and("endLine", display.lines().lineAt(end))
        .and("endColumn", display.lines().columnAt(end))
        .and("charOffset", start)
        .and("charLength", end - start);
  }

  /** In a SARIF message, braces mark placeholders, and {@code [text](target)} is a link. */
  private static Json message(String text) {
    String literal = text.replace("{", "{{").replace("}", "}}");
    return Json.of(
        "text", text.contains("](") ? literal.replace("[", "\\[").replace("]", "\\]") : literal);
  }

  private static String uriOf(String name) {
    StringBuilder uri = new StringBuilder(name.startsWith("/") ? "file://" : "");
    for (byte b : name.getBytes(UTF_8)) {
      boolean unreserved = Characters.isAsciiLetterOrDigit(b) || "-._~/".indexOf(b) >= 0;
      uri.append(unreserved ? String.valueOf((char) b) : "%%%02X".formatted(b));
    }
    return uri.toString();
  }
}

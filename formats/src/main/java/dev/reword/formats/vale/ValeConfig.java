package dev.reword.formats.vale;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.MarkupElement;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Exclusions;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a {@code .vale.ini}. */
final class ValeConfig {
  private static final List<String> CORE_KEYS =
      List.of(
          "StylesPath",
          "MinAlertLevel",
          "Vocab",
          "Packages",
          "IgnoredScopes",
          "SkippedScopes",
          "IgnoredClasses",
          "WordTemplate",
          "DictionaryPath",
          "NLPEndpoint");
  private static final List<String> OTHER_SECTION_KEYS =
      List.of(ValeSections.STYLES, "Transform", "Lang", "CommentDelimiters", "View", "Blueprint");

  /** Other names for the elements that the outline of a document has. */
  private static final Map<String, List<String>> ELEMENT_NAMES =
      Map.of(
          "alt", List.of(MarkupElement.ALT),
          "b", List.of("b", "strong"),
          "i", List.of("i", "em"));

  final ValeSections sections;
  final Map<String, String> types = new LinkedHashMap<>();
  private final List<IniReader.Entry> core = new ArrayList<>();

  /** Three dots are how AsciiDoc writes the one character, so no rule for dots is to see them. */
  private final Exclusions.SourcePattern asciidocEllipsis;

  /** The folder is that of the project file, and ends in a slash. */
  ValeConfig(String folder, Platform platform) {
    sections = new ValeSections(folder, types, platform);
    FilePosition place = FilePosition.of(folder);
    asciidocEllipsis =
        new Exclusions.SourcePattern(
            new ValePatterns(platform, false, false).compile("\\.{3}", place),
            file -> file.endsWith(".adoc") || file.endsWith(".asciidoc"),
            place);
  }

  /** Adds the entries of a file. Where they repeat a key of an earlier file, that one wins. */
  void read(RuleFile file, ReadingContext context) {
    for (IniReader.Entry entry : IniReader.read(file.name(), file.text())) {
      switch (entry.section()) {
        case "", "DEFAULT" -> addCore(entry, context);
        case "formats" -> types.putIfAbsent(entry.key(), entry.value());
        case "asciidoctor" -> {}
        default -> addToSection(entry, context);
      }
    }
    types.remove("");
  }

  IniReader.@Nullable Entry first(String key) {
    return all(key).stream().findFirst().orElse(null);
  }

  List<IniReader.Entry> all(String key) {
    return core.stream().filter(entry -> entry.key().equals(key)).toList();
  }

  RuleSeverity leastSeverity() {
    IniReader.Entry entry = first("MinAlertLevel");
    RuleSeverity least = entry == null ? RuleSeverity.NOTE : ValeLevels.NAMES.get(entry.value());
    if (least == null) {
      throw requireNonNull(entry).fault("MinAlertLevel must be suggestion, warning or error");
    }
    return least;
  }

  /** Code is never prose here, so of Vale's own defaults only a few remain. */
  Exclusions exclusions() {
    Set<String> elements = new HashSet<>();
    for (String key : List.of("IgnoredScopes", "SkippedScopes")) {
      itemsOf(key)
          .forEach(name -> elements.addAll(ELEMENT_NAMES.getOrDefault(name, List.of(name))));
    }
    if (all("SkippedScopes").isEmpty()) {
      elements.add("figure");
    }
    Set<String> classes = new HashSet<>(itemsOf("IgnoredClasses"));
    // Vale reads what docutils makes of a page, which drops the directives that it does not know.
    classes.add(MarkupElement.EXTENSION);
    List<Exclusions.SourcePattern> patterns = new ArrayList<>(sections.ignores());
    patterns.add(asciidocEllipsis);
    return new Exclusions(patterns, elements, classes);
  }

  private List<String> itemsOf(String key) {
    return all(key).stream().flatMap(entry -> entry.items().stream()).toList();
  }

  private void addCore(IniReader.Entry entry, ReadingContext context) {
    String key = entry.key();
    if (OTHER_SECTION_KEYS.contains(key) || ValeSections.IGNORES.contains(key)) {
      throw entry.fault(key + " belongs in a section, such as [*.md]");
    }
    if (!key.isEmpty() && !CORE_KEYS.contains(key)) {
      warnOfUnknown(entry, CORE_KEYS, context);
    }
    core.add(entry);
  }

  private void addToSection(IniReader.Entry entry, ReadingContext context) {
    String key = entry.key();
    if (CORE_KEYS.contains(key)) {
      throw entry.fault(key + " belongs above the first section");
    }
    List<String> known =
        Stream.concat(OTHER_SECTION_KEYS.stream(), ValeSections.IGNORES.stream()).toList();
    if (!key.isEmpty() && !key.contains(".") && !known.contains(key)) {
      warnOfUnknown(entry, known, context);
    }
    sections.add(entry);
  }

  private static void warnOfUnknown(
      IniReader.Entry entry, List<String> known, ReadingContext context) {
    String nearest = TypoHints.nearest(entry.key(), known);
    String hint = nearest == null ? "" : " (did you mean \"" + nearest + "\"?)";
    context.warn(entry.place(), "the key \"" + entry.key() + "\" has no effect" + hint);
  }
}

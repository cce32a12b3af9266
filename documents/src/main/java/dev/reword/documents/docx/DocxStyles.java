package dev.reword.documents.docx;

import dev.reword.core.document.Zone;
import dev.reword.documents.xml.XmlScanner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows which styles of a document are for code, and which for headings. */
final class DocxStyles {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)\\b(code|verbatim|preformatted|teletype|source text|macro( text)?|html (keyboard|sample|typewriter|variable))\\b");
  private static final Pattern HEADING = Pattern.compile("(?i)^(heading ?\\d|(sub)?title)$");
  private static final int MOST_ANCESTORS = 20;

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, Optional<Zone>> zones = new ConcurrentHashMap<>();

  DocxStyles(String xml) {
    String id = "";
    for (XmlScanner scanner = new XmlScanner(xml); scanner.next(); ) {
      switch (scanner.step() == XmlScanner.Step.START ? scanner.localName() : "") {
        case "style" -> id = scanner.attributes().getOrDefault("styleId", "");
        case "name" -> names.put(id, scanner.attributes().getOrDefault("val", ""));
        case "basedOn" -> parents.put(id, scanner.attributes().getOrDefault("val", ""));
        default -> {}
      }
    }
  }

  /** {@link Zone#OPAQUE} for code, {@link Zone#HEADING}, or null. */
  @Nullable Zone zoneOf(String id) {
    return zones.computeIfAbsent(id, this::lookUp).orElse(null);
  }

  private Optional<Zone> lookUp(String id) {
    List<String> lineage =
        Stream.iterate(id, Objects::nonNull, parents::get)
            .limit(MOST_ANCESTORS)
            .map(
                style ->
                    names
                        .getOrDefault(style, style)
                        .replaceAll("(?<=[a-z])(?=[A-Z])|(?<=HTML)(?=[A-Z])", " "))
            .toList();
    if (lineage.stream().anyMatch(CODE.asPredicate())) {
      return Optional.of(Zone.OPAQUE);
    }
    return lineage.stream().anyMatch(HEADING.asPredicate())
        ? Optional.of(Zone.HEADING)
        : Optional.empty();
  }
}

package dev.reword.documents.docx;

import dev.reword.core.document.Zone;
import dev.reword.documents.office.StyleNames;
import dev.reword.documents.xml.XmlScanner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows which styles of a document are for code, and which for headings. */
final class DocxStyles {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, Optional<Zone>> zones = new ConcurrentHashMap<>();
  private final Map<String, String> elements = new ConcurrentHashMap<>();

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

  /** The element of HTML for a paragraph of this style; empty if it is an ordinary one. */
  String elementOf(String id) {
    return elements.computeIfAbsent(id, style -> StyleNames.elementOf(lineageOf(style)));
  }

  private Optional<Zone> lookUp(String id) {
    return Optional.ofNullable(StyleNames.zoneOf(lineageOf(id)));
  }

  private List<String> lineageOf(String id) {
    return Stream.iterate(id, Objects::nonNull, parents::get)
        .limit(StyleNames.MOST_ANCESTORS)
        .map(style -> names.getOrDefault(style, style))
        .toList();
  }
}

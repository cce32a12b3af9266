package dev.reword.documents.office;

import dev.reword.core.text.Text;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.xml.XmlScanner;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The content types and relationships by which Word and PowerPoint name the parts of a file. */
public final class OfficePackage {
  private static final Pattern DRAWING_TYPE =
      Pattern.compile(".*drawingml\\.(diagramData|diagramDrawing|chart|chartshapes)\\+xml");
  private static final Pattern USUAL_DRAWING_NAME =
      Pattern.compile("(word|ppt)/(diagrams/(data|drawing)|charts/chart)\\d*\\.xml");
  private static final Pattern SIGNATURE_TYPE =
      Pattern.compile(".*digital-signature-xmlsignature\\+xml");
  private static final Pattern USUAL_SIGNATURE_NAME = Pattern.compile("_xmlsignatures/[^/]+\\.xml");

  private final Archive archive;
  private final Map<String, String> entries = new HashMap<>();
  private final Map<String, String> types = new HashMap<>();

  public OfficePackage(Archive archive) {
    this.archive = archive;
    archive.names().forEach(name -> entries.putIfAbsent(keyOf(name), name));
    for (Map<String, String> override :
        XmlScanner.attributesOf("Override", textOf("[Content_Types].xml"))) {
      types.put(
          keyOf(override.getOrDefault("PartName", "")), override.getOrDefault("ContentType", ""));
    }
  }

  /** Names of parts are the same in any case, and with or without escapes. */
  private static String keyOf(String name) {
    return Text.lower(Archive.percentDecoded(name.startsWith("/") ? name.substring(1) : name));
  }

  private String textOf(String name) {
    return archive.text(entries.getOrDefault(keyOf(name), name));
  }

  public Archive archive() {
    return archive;
  }

  /** The content type of a part; empty if it has none of its own. */
  public String typeOf(String name) {
    return types.getOrDefault(keyOf(name), "");
  }

  /** The names, sorted, of the parts that have a content type or the name that is usual for it. */
  public List<String> parts(Pattern type, Pattern usualName) {
    return archive.names().stream()
        .filter(name -> type.matcher(typeOf(name)).matches() || usualName.matcher(name).matches())
        .sorted()
        .toList();
  }

  /** The parts of SmartArt and charts. */
  public List<String> drawings() {
    return parts(DRAWING_TYPE, USUAL_DRAWING_NAME);
  }

  /** The signature of a macro does not count, since it covers only the macro. */
  public boolean isSigned() {
    return !parts(SIGNATURE_TYPE, USUAL_SIGNATURE_NAME).isEmpty();
  }

  /** The names of the parts that a part refers to, by the ids of its relationships. */
  public Map<String, String> targetsOf(String name) {
    int file = name.lastIndexOf('/') + 1;
    String relationships = name.substring(0, file) + "_rels/" + name.substring(file) + ".rels";
    Map<String, String> targets = new LinkedHashMap<>();
    for (Map<String, String> relationship :
        XmlScanner.attributesOf("Relationship", textOf(relationships))) {
      String target =
          entries.get(keyOf(Archive.pathOf(name, relationship.getOrDefault("Target", ""))));
      if (target != null) {
        targets.put(relationship.getOrDefault("Id", ""), target);
      }
    }
    return targets;
  }
}

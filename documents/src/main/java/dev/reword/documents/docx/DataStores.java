package dev.reword.documents.docx;

import dev.reword.documents.office.OfficePackage;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The parts that content controls can be bound to: custom XML and the document's properties. */
final class DataStores {
  private static final String CORE_PROPERTIES = "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}";
  private static final String EXTENDED_PROPERTIES = "{6668398D-A668-4E3E-A5EB-62B293D839F1}";
  private static final Pattern CUSTOM_XML =
      Pattern.compile("(?i)customXml/(?!itemProps)[^/]+\\.xml");

  /** A part with its text, and the id by which bindings name it. */
  record Store(String name, String id, String xml) {}

  private final List<Store> stores = new ArrayList<>();

  DataStores(OfficePackage office) {
    Archive archive = office.archive();
    for (String name : archive.names()) {
      String type = office.typeOf(name);
      if (type.endsWith("core-properties+xml") || name.equals("docProps/core.xml")) {
        stores.add(new Store(name, CORE_PROPERTIES, archive.text(name)));
      } else if (type.endsWith("extended-properties+xml") || name.equals("docProps/app.xml")) {
        stores.add(new Store(name, EXTENDED_PROPERTIES, archive.text(name)));
      } else if (CUSTOM_XML.matcher(name).matches()) {
        stores.add(new Store(name, idOf(name, archive), archive.text(name)));
      }
    }
  }

  /** The one with this id. If there is none, Word takes the first in which the path is found. */
  List<Store> toSearchFor(String id) {
    List<Store> named =
        stores.stream().filter(store -> !id.isEmpty() && store.id.equalsIgnoreCase(id)).toList();
    return named.isEmpty() ? stores : named;
  }

  private static String idOf(String name, Archive archive) {
    String folder = name.substring(0, name.indexOf('/') + 1);
    String relationships =
        archive.text(folder + "_rels/" + name.substring(folder.length()) + ".rels");
    String properties =
        XmlScanner.attributesOf("Relationship", relationships).stream()
            .filter(
                relationship -> relationship.getOrDefault("Type", "").endsWith("customXmlProps"))
            .map(relationship -> relationship.getOrDefault("Target", ""))
            .map(target -> folder + target.substring(target.lastIndexOf('/') + 1))
            .findFirst()
            .orElse(name.replace("/item", "/itemProps"));
    return XmlScanner.attributesOf("datastoreItem", archive.text(properties)).stream()
        .map(item -> item.getOrDefault("itemID", ""))
        .findFirst()
        .orElse("");
  }
}

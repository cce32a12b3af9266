package dev.reword.documents.odt;

import dev.reword.core.document.Zone;
import dev.reword.documents.office.StyleNames;
import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Knows which styles are for code or headings, and which declare a language. Safe to share. */
final class OdtStyles {
  /** LibreOffice's character styles for what HTML calls samp, kbd and var. */
  private static final Set<String> LITERAL_NAMES = Set.of("Example", "User Entry", "Variable");

  /** Each family has names of its own. */
  enum Family {
    PARAGRAPH,
    TEXT
  }

  /**
   * What a style says about its text.
   *
   * @param zone {@link Zone#OPAQUE} for code, {@link Zone#HEADING}, or null
   * @param language null if it declares none; empty for that of the whole document
   */
  record Meaning(@Nullable Zone zone, @Nullable String language) {}

  private record Key(Family family, String name) {}

  /** A parent's name is empty for none. */
  private record Style(String displayName, String parent) {}

  private final Map<Key, Style> styles = new HashMap<>();
  private final Map<Key, String> languages = new HashMap<>();
  private final Map<Key, Meaning> meanings = new ConcurrentHashMap<>();

  /** It tells where the author's program was installed more than what the text is. */
  private String defaultLanguage = "";

  private OdtStyles() {}

  /** The styles in {@code styles.xml} that all parts can use. */
  static OdtStyles common(String source) {
    OdtStyles common = new OdtStyles();
    common.read(source, "office:styles");
    common.defaultLanguage =
        common.languages.getOrDefault(
            new Key(Family.PARAGRAPH, "Standard"), common.defaultLanguage);
    return common;
  }

  /** These styles and the automatic ones of a part, whose names hold only there. */
  OdtStyles withThoseOf(String source) {
    OdtStyles all = new OdtStyles();
    all.styles.putAll(styles);
    all.languages.putAll(languages);
    all.defaultLanguage = defaultLanguage;
    all.read(source, "office:automatic-styles");
    return all;
  }

  private void read(String source, String section) {
    OdfNames names = new OdfNames(source);
    XmlScanner xml = new XmlScanner(source);
    while (xml.next()) {
      String name = xml.step() == XmlScanner.Step.START ? names.of(xml) : "";
      if (name.equals("office:body")) {
        return;
      }
      if (name.equals(section)) {
        readSection(xml, names);
        return;
      }
    }
  }

  private void readSection(XmlScanner xml, OdfNames names) {
    while (xml.next() && xml.step() != XmlScanner.Step.END) {
      if (xml.step() == XmlScanner.Step.START) {
        String element = names.of(xml);
        Map<String, String> attributes = xml.attributes();
        String language = languageWithin(xml);
        String family = attributes.getOrDefault("family", "");
        if (element.equals("style:default-style") && family.equals("paragraph")) {
          defaultLanguage = language;
        } else if (family.equals("paragraph") || family.equals("text")) {
          add(family.equals("text") ? Family.TEXT : Family.PARAGRAPH, attributes, language);
        }
      }
    }
  }

  private void add(Family family, Map<String, String> attributes, String language) {
    Key key = new Key(family, attributes.getOrDefault("name", ""));
    styles.put(
        key,
        new Style(
            attributes.getOrDefault("display-name", key.name),
            attributes.getOrDefault("parent-style-name", "")));
    if (language.isEmpty()) {
      languages.remove(key);
    } else {
      languages.put(key, language);
    }
  }

  /** Reads from the start tag of a style to its end tag. */
  private static String languageWithin(XmlScanner xml) {
    String language = "";
    while (xml.next() && xml.step() != XmlScanner.Step.END) {
      if (xml.step() == XmlScanner.Step.START) {
        if (xml.localName().equals("text-properties")) {
          language = xml.attributes().getOrDefault("language", "");
        }
        xml.skipElement();
      }
    }
    return language;
  }

  Meaning meaningOf(Family family, String name) {
    return meanings.computeIfAbsent(new Key(family, name), this::lookUp);
  }

  private Meaning lookUp(Key start) {
    List<String> lineage = new ArrayList<>();
    String language = null;
    for (Key key = start; !key.name.isEmpty() && lineage.size() < StyleNames.MOST_ANCESTORS; ) {
      Style style = styles.getOrDefault(key, new Style(key.name, ""));
      lineage.add(style.displayName);
      language = language == null ? languages.get(key) : language;
      key = new Key(key.family, style.parent);
    }
    boolean isLiteral =
        start.family == Family.TEXT
            && lineage.stream().map(StyleNames::inWords).anyMatch(LITERAL_NAMES::contains);
    // The last two only switch the spelling check off.
    boolean saysNothing =
        defaultLanguage.equals(language) || "zxx".equals(language) || "none".equals(language);
    return new Meaning(
        isLiteral ? Zone.OPAQUE : StyleNames.zoneOf(lineage), saysNothing ? "" : language);
  }
}

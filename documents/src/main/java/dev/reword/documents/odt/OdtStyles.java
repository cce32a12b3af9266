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

  /** The names of its parent and its font are empty for none. */
  private record Style(String displayName, String parent, String font, boolean isNamed) {}

  private final Map<Key, Style> styles = new HashMap<>();
  private final Map<Key, String> languages = new HashMap<>();
  private final Map<Key, Meaning> meanings = new ConcurrentHashMap<>();

  /** It tells where the author's program was installed more than what the text is. */
  private String defaultLanguage = "";

  private String defaultFont = "";

  private OdtStyles() {}

  /** The styles in {@code styles.xml} that all parts can use. */
  static OdtStyles common(String source) {
    OdtStyles common = new OdtStyles();
    common.read(source, "office:styles");
    common.defaultLanguage =
        common.languages.getOrDefault(
            new Key(Family.PARAGRAPH, "Standard"), common.defaultLanguage);
    Style standard = common.styles.get(new Key(Family.PARAGRAPH, "Standard"));
    if (standard != null && !standard.font.isEmpty()) {
      common.defaultFont = standard.font;
    }
    return common;
  }

  /** These styles and the automatic ones of a part, whose names hold only there. */
  OdtStyles withThoseOf(String source) {
    OdtStyles all = new OdtStyles();
    all.styles.putAll(styles);
    all.languages.putAll(languages);
    all.defaultLanguage = defaultLanguage;
    all.defaultFont = defaultFont;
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
        readSection(xml, names, section.equals("office:styles"));
        return;
      }
    }
  }

  private void readSection(XmlScanner xml, OdfNames names, boolean areNamed) {
    while (xml.next() && xml.step() != XmlScanner.Step.END) {
      if (xml.step() == XmlScanner.Step.START) {
        String element = names.of(xml);
        Map<String, String> attributes = xml.attributes();
        Map<String, String> properties = textPropertiesWithin(xml);
        String language = properties.getOrDefault("language", "");
        String font =
            properties.getOrDefault("font-name", properties.getOrDefault("font-family", ""));
        String family = attributes.getOrDefault("family", "");
        if (element.equals("style:default-style") && family.equals("paragraph")) {
          defaultLanguage = language;
          defaultFont = font;
        } else if (family.equals("paragraph") || family.equals("text")) {
          String name = attributes.getOrDefault("name", "");
          Style style =
              new Style(
                  attributes.getOrDefault("display-name", name),
                  attributes.getOrDefault("parent-style-name", ""),
                  font,
                  areNamed);
          add(
              new Key(family.equals("text") ? Family.TEXT : Family.PARAGRAPH, name),
              style,
              language);
        }
      }
    }
  }

  private void add(Key key, Style style, String language) {
    styles.put(key, style);
    if (language.isEmpty()) {
      languages.remove(key);
    } else {
      languages.put(key, language);
    }
  }

  /** Reads from the start tag of a style to its end tag. */
  private static Map<String, String> textPropertiesWithin(XmlScanner xml) {
    Map<String, String> properties = Map.of();
    while (xml.next() && xml.step() != XmlScanner.Step.END) {
      if (xml.step() == XmlScanner.Step.START) {
        if (xml.localName().equals("text-properties")) {
          properties = xml.attributes();
        }
        xml.skipElement();
      }
    }
    return properties;
  }

  Meaning meaningOf(Family family, String name) {
    return meanings.computeIfAbsent(new Key(family, name), this::lookUp);
  }

  private Meaning lookUp(Key start) {
    List<String> lineage = new ArrayList<>();
    String language = null;
    String font = "";
    String name = "";
    for (Key key = start; !key.name.isEmpty() && lineage.size() < StyleNames.MOST_ANCESTORS; ) {
      Style style = styles.getOrDefault(key, new Style(key.name, "", "", true));
      lineage.add(style.displayName);
      font = font.isEmpty() && style.isNamed ? style.font : font;
      name = name.isEmpty() && style.isNamed ? style.displayName : name;
      language = language == null ? languages.get(key) : language;
      key = new Key(key.family, style.parent);
    }
    boolean isLiteral =
        start.family == Family.TEXT && LITERAL_NAMES.contains(StyleNames.inWords(name));
    // A typescript may be set in such a font from end to end.
    boolean isSetAsCode = StyleNames.isCodeFont(font) && !StyleNames.isCodeFont(defaultFont);
    // The last two only switch the spelling check off.
    boolean saysNothing =
        defaultLanguage.equals(language) || "zxx".equals(language) || "none".equals(language);
    return new Meaning(
        isLiteral || isSetAsCode ? Zone.OPAQUE : StyleNames.zoneOf(lineage),
        saysNothing ? "" : language);
  }
}

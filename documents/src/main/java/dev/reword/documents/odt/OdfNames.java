package dev.reword.documents.odt;

import dev.reword.documents.xml.XmlScanner;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the elements of a part their usual prefixes, whichever its root element has declared. */
final class OdfNames {
  private static final Pattern NAMESPACE =
      Pattern.compile("urn:oasis:names:tc:opendocument:xmlns:([a-z]+)[a-z-]*:1\\.0");

  /** The usual prefixes by the declared ones. Each has its colon, unless it is empty. */
  private final Map<String, String> usualPrefixes = new HashMap<>();

  private final Map<String, String> declaredPrefixes = new HashMap<>();

  OdfNames(String source) {
    XmlScanner xml = new XmlScanner(source);
    boolean more = xml.next();
    while (more && xml.step() != XmlScanner.Step.START) {
      more = xml.next();
    }
    if (more) {
      xml.attributes().forEach(this::declare);
    }
  }

  private void declare(String attribute, String value) {
    Matcher namespace = NAMESPACE.matcher(value);
    if (attribute.startsWith("xmlns") && namespace.matches()) {
      String declared =
          attribute.equals("xmlns") ? "" : attribute.substring("xmlns:".length()) + ":";
      String usual = namespace.group(1).equals("drawing") ? "draw:" : namespace.group(1) + ":";
      usualPrefixes.put(declared, usual);
      if (!declared.isEmpty() || !declaredPrefixes.containsKey(usual)) {
        declaredPrefixes.put(usual, declared);
      }
    }
  }

  /** The name of the scanner's tag, such as {@code text:p}. */
  String of(XmlScanner xml) {
    String name = xml.name();
    String usual = usualPrefixes.get(name.substring(0, name.indexOf(':') + 1));
    return usual == null || name.startsWith(usual) ? name : usual + xml.localName();
  }

  /** What the part writes in place of a usual prefix such as {@code text:}. */
  String declared(String usualPrefix) {
    return declaredPrefixes.getOrDefault(usualPrefix, usualPrefix);
  }
}

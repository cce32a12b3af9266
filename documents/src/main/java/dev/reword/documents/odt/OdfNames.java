package dev.reword.documents.odt;

import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the elements of a part their usual prefixes, whichever the part has declared. */
final class OdfNames {
  private static final String NAMESPACE_START = "urn:oasis:names:tc:opendocument:xmlns:";
  private static final Pattern NAMESPACE =
      Pattern.compile(NAMESPACE_START + "([a-z]+)[a-z-]*:1\\.0");

  /** A prefix that an element has declared, and what it stood for outside that element. */
  private record Shadowed(int depth, String declared, String usual) {}

  /** The usual prefixes by those that the root declares. Each has its colon, unless it is empty. */
  private final Map<String, String> usualPrefixes = new HashMap<>();

  private final Map<String, String> declaredPrefixes = new HashMap<>();

  /** By where they start, the usual prefixes of the elements for which the root's do not hold. */
  private final Map<Integer, String> innerPrefixes = new HashMap<>();

  private boolean hasInnerPrefixes;

  OdfNames(String source) {
    XmlScanner xml = new XmlScanner(source);
    boolean more = xml.next();
    while (more && xml.step() != XmlScanner.Step.START) {
      more = xml.next();
    }
    if (more) {
      usualPrefixes.putAll(declarationsOf(xml));
      usualPrefixes.forEach(
          (declared, usual) ->
              declaredPrefixes.merge(usual, declared, (a, b) -> a.isEmpty() ? b : a));
      if (source.indexOf(NAMESPACE_START, xml.end()) >= 0) {
        readInnerDeclarations(xml);
      }
    }
  }

  private static Map<String, String> declarationsOf(XmlScanner xml) {
    Map<String, String> declarations = new HashMap<>();
    for (Map.Entry<String, String> attribute : xml.attributes().entrySet()) {
      String key = attribute.getKey();
      Matcher namespace = NAMESPACE.matcher(attribute.getValue());
      if ((key.equals("xmlns") || key.startsWith("xmlns:")) && namespace.matches()) {
        declarations.put(
            key.equals("xmlns") ? "" : key.substring("xmlns:".length()) + ":",
            namespace.group(1).equals("drawing") ? "draw:" : namespace.group(1) + ":");
      }
    }
    return declarations;
  }

  private void readInnerDeclarations(XmlScanner xml) {
    Map<String, String> inScope = new HashMap<>(usualPrefixes);
    Deque<Shadowed> shadowed = new ArrayDeque<>();
    for (int depth = 0; xml.next(); ) {
      if (xml.step() == XmlScanner.Step.START) {
        depth++;
        for (Map.Entry<String, String> declaration : declarationsOf(xml).entrySet()) {
          String declared = declaration.getKey();
          shadowed.push(new Shadowed(depth, declared, inScope.getOrDefault(declared, declared)));
          inScope.put(declared, declaration.getValue());
          hasInnerPrefixes |= !declaration.getValue().equals(usualPrefixes.get(declared));
        }
        String prefix = prefixOf(xml);
        String usual = inScope.getOrDefault(prefix, prefix);
        if (!usual.equals(usualPrefixes.getOrDefault(prefix, prefix))) {
          innerPrefixes.put(xml.start(), usual);
        }
      } else if (xml.step() == XmlScanner.Step.END) {
        while (!shadowed.isEmpty() && shadowed.element().depth == depth) {
          Shadowed outer = shadowed.pop();
          inScope.put(outer.declared, outer.usual);
        }
        depth--;
      }
    }
  }

  /** The prefix of the scanner's tag as it is written, with its colon. */
  static String prefixOf(XmlScanner xml) {
    return xml.name().substring(0, xml.name().indexOf(':') + 1);
  }

  /** The name of the scanner's start tag, such as {@code text:p}. */
  String of(XmlScanner xml) {
    String usual = innerPrefixes.getOrDefault(xml.start(), usualPrefixes.get(prefixOf(xml)));
    return usual == null || xml.name().startsWith(usual) ? xml.name() : usual + xml.localName();
  }

  /** What the root declares in place of a usual prefix such as {@code text:}. */
  String declared(String usualPrefix) {
    return declaredPrefixes.getOrDefault(usualPrefix, usualPrefix);
  }

  /** Whether XML that is moved within the part keeps its meaning, and attributes can be named. */
  boolean holdEverywhere() {
    return !hasInnerPrefixes && !declared("text:").isEmpty();
  }
}

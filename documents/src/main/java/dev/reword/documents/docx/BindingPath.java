package dev.reword.documents.docx;

import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The XPath of a binding, if it is plain steps, as in {@code /ns0:order[1]/ns0:item[2]/@name}. */
final class BindingPath {
  private static final String NAME =
      "((?:[\\p{L}_][\\p{L}\\p{N}._-]*+:)?[\\p{L}_][\\p{L}\\p{N}._-]*+)";
  private static final Pattern STEP = Pattern.compile("/" + NAME + "(?!\\()(?:\\[(\\d{1,9})])?");
  private static final Pattern ENDING =
      Pattern.compile("/@" + NAME + "(?:\\[1])?|/text\\(\\)(?:\\[1])?|");
  private static final Pattern MAPPING =
      Pattern.compile("xmlns:([^\\s=]++)\\s*+=\\s*+[\"']([^\"']*+)");
  private static final int ANY_POSITION = -1;

  /** The text of an element or an attribute, and where it is written. */
  record Value(Span place, String text, boolean isAttribute) {
    TextEdit replacedBy(String newText) {
      String xml = HtmlEscaper.escape(newText);
      if (isAttribute) {
        xml =
            xml.replace("\"", "&quot;")
                .replace("'", "&apos;")
                .replace("\n", "&#10;")
                .replace("\t", "&#9;");
      }
      return new TextEdit(place.start(), place.end(), xml);
    }
  }

  private record PathStep(String name, int position) {}

  /** An element on the path, with the number of its children so far that have the next name. */
  private static final class Ancestor {
    final Map<String, String> namespaces;
    int namesakes;

    Ancestor(Map<String, String> namespaces) {
      this.namespaces = namespaces;
    }
  }

  private final List<PathStep> steps;
  private final @Nullable String attribute;
  private final Map<String, String> namespaces = new HashMap<>();

  private BindingPath(List<PathStep> steps, @Nullable String attribute, String prefixMappings) {
    this.steps = steps;
    this.attribute = attribute;
    MAPPING
        .matcher(prefixMappings)
        .results()
        .forEach(found -> namespaces.put(found.group(1), found.group(2)));
  }

  /** Null if the path is not plain steps. */
  static @Nullable BindingPath of(String path, String prefixMappings) {
    List<PathStep> steps = new ArrayList<>();
    int at = 0;
    for (Matcher step = STEP.matcher(path);
        step.region(at, path.length()).lookingAt();
        at = step.end()) {
      String position = step.group(2);
      steps.add(
          new PathStep(
              step.group(1), position == null ? ANY_POSITION : Integer.parseInt(position)));
    }
    Matcher ending = ENDING.matcher(path.substring(at));
    return steps.isEmpty() || !ending.matches()
        ? null
        : new BindingPath(steps, ending.group(1), prefixMappings);
  }

  /** The first value that it leads to; null if there is none, or that is more than text. */
  @Nullable Value valueIn(String source) {
    Deque<Ancestor> ancestors = new ArrayDeque<>(List.of(new Ancestor(Map.of())));
    for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
      if (xml.step() == XmlScanner.Step.END && ancestors.size() > 1) {
        ancestors.pop();
      } else if (xml.step() == XmlScanner.Step.START) {
        Ancestor parent = ancestors.element();
        PathStep step = steps.get(ancestors.size() - 1);
        Map<String, String> inScope = namespacesAt(xml, parent.namespaces);
        boolean fits =
            names(step.name, xml.name(), inScope)
                && (++parent.namesakes == step.position || step.position == ANY_POSITION);
        if (!fits) {
          xml.skipElement();
        } else if (ancestors.size() < steps.size()) {
          ancestors.push(new Ancestor(inScope));
        } else {
          return attribute == null
              ? textOf(xml, source)
              : attributeOf(xml, source, attribute, inScope);
        }
      }
    }
    return null;
  }

  private static Map<String, String> namespacesAt(XmlScanner xml, Map<String, String> outer) {
    Map<String, String> inScope = new HashMap<>(outer);
    xml.attributes()
        .forEach(
            (name, value) -> {
              if (name.startsWith("xmlns")) {
                inScope.put(name.replaceFirst("xmlns:?", ""), value);
              }
            });
    return inScope;
  }

  /** A name whose prefix the binding does not explain must be written just so. */
  private boolean names(String wanted, String written, Map<String, String> inScope) {
    String namespace = namespaces.get(prefixOf(wanted));
    return namespace == null
        ? wanted.equals(written)
        : localNameOf(wanted).equals(localNameOf(written))
            && namespace.equals(inScope.get(prefixOf(written)));
  }

  private @Nullable Value attributeOf(
      XmlScanner xml, String source, String wanted, Map<String, String> inScope) {
    return xml.attributePlaces().entrySet().stream()
        .filter(written -> names(wanted, written.getKey(), inScope))
        .map(Map.Entry::getValue)
        .map(place -> new Value(place, XmlText.decode(place.of(source)), true))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Value textOf(XmlScanner xml, String source) {
    int start = xml.end();
    StringBuilder text = new StringBuilder();
    while (xml.next()) {
      String written = source.substring(xml.start(), xml.end());
      if (xml.step() == XmlScanner.Step.TEXT) {
        text.append(XmlText.decode(written));
      } else if (xml.step() == XmlScanner.Step.CDATA) {
        text.append(written.replaceAll("^<!\\[CDATA\\[|]]>$", ""));
      } else {
        boolean hasText = xml.step() == XmlScanner.Step.END && !text.isEmpty();
        return hasText ? new Value(new Span(start, xml.start()), text.toString(), false) : null;
      }
    }
    return null;
  }

  private static String prefixOf(String name) {
    return name.substring(0, Math.max(0, name.indexOf(':')));
  }

  private static String localNameOf(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}

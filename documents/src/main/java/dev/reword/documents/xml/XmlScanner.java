package dev.reword.documents.xml;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Steps through XML without building a tree. It reads no DTD, so a declared entity is never
 * expanded and nothing outside is ever fetched. Broken XML gives odd steps, never a fault.
 */
public final class XmlScanner {
  /** What the scanner stands on. An empty element gives a START and then an END. */
  public enum Step {
    START,
    END,
    TEXT,
    COMMENT,
    CDATA,
    OTHER
  }

  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");

  private final String xml;
  private Step step = Step.OTHER;
  private int start;
  private int end;
  private String name = "";

  public XmlScanner(String xml) {
    this.xml = xml;
  }

  /** The attributes of every element with a local name, by their own local names. */
  public static List<Map<String, String>> attributesOf(String localName, String xml) {
    List<Map<String, String>> found = new ArrayList<>();
    for (XmlScanner scanner = new XmlScanner(xml); scanner.next(); ) {
      if (scanner.step == Step.START && scanner.localName().equals(localName)) {
        found.add(scanner.attributes());
      }
    }
    return found;
  }

  /** A scanner on the same step, for looking ahead. */
  public XmlScanner copy() {
    XmlScanner copy = new XmlScanner(xml);
    copy.step = step;
    copy.start = start;
    copy.end = end;
    copy.name = name;
    return copy;
  }

  public boolean next() {
    if (step == Step.START && xml.startsWith("/>", end - 2)) {
      step = Step.END;
      return true;
    }
    start = end;
    if (start >= xml.length()) {
      return false;
    }
    if (xml.charAt(start) != '<') {
      stop(Step.TEXT, "<", 0);
    } else if (xml.startsWith("<!--", start)) {
      stop(Step.COMMENT, "-->", 3);
    } else if (xml.startsWith("<![CDATA[", start)) {
      stop(Step.CDATA, "]]>", 3);
    } else if (xml.startsWith("<?", start)) {
      stop(Step.OTHER, "?>", 2);
    } else {
      readTag();
    }
    return true;
  }

  private void stop(Step kind, String closing, int taken) {
    int found = xml.indexOf(closing, start + 1);
    step = kind;
    end = found < 0 ? xml.length() : found + taken;
  }

  /** The declarations inside a DOCTYPE become steps of their own. */
  private void readTag() {
    int sign = Text.at(xml, start + 1);
    step = sign == '!' ? Step.OTHER : sign == '/' ? Step.END : Step.START;
    int nameStart = start + (sign == '/' ? 2 : 1);
    end = Text.skip(xml, nameStart, xml.length(), c -> c > ' ' && c != '/' && c != '>');
    name = xml.substring(nameStart, end);
    for (char quote = 0; end < xml.length(); ) {
      char c = xml.charAt(end++);
      if (quote == 0 && (c == '>' || (c == '[' && sign == '!'))) {
        return;
      }
      quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
    }
  }

  public Step step() {
    return step;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Whether the scanner stands on a start tag, and an offset lies between its brackets. */
  public boolean isInStartTag(int offset) {
    return step == Step.START && start < offset && offset < end;
  }

  /** The name of the last tag, with its prefix. */
  public String name() {
    return name;
  }

  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  /**
   * The attributes of a start tag by their local names; a namespace by {@code xmlns:} and its
   * prefix.
   */
  public Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Matcher found = ATTRIBUTE.matcher(xml).region(start, end); found.find(); ) {
      String key = found.group(1);
      attributes.put(
          key.startsWith("xmlns") ? key : key.substring(key.indexOf(':') + 1),
          XmlText.decode(found.group(2) != null ? found.group(2) : found.group(3)));
    }
    return attributes;
  }

  /** Where the value of each attribute of a start tag is written, by its name with the prefix. */
  public Map<String, Span> attributePlaces() {
    Map<String, Span> places = new LinkedHashMap<>();
    for (Matcher found = ATTRIBUTE.matcher(xml).region(start, end); found.find(); ) {
      int value = found.group(2) != null ? 2 : 3;
      places.put(found.group(1), new Span(found.start(value), found.end(value)));
    }
    return places;
  }

  /** Moves from a start tag to its end tag. */
  public void skipElement() {
    for (int depth = 1; depth > 0 && next(); ) {
      depth += step == Step.START ? 1 : step == Step.END ? -1 : 0;
    }
  }
}

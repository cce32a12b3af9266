package dev.reword.documents.odt;

import dev.reword.core.text.Span;
import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.regex.Pattern;

/**
 * Knows the fields that stand between two marks: those taken over from Word, and the citations of
 * reference managers. A mark without its partner counts for nothing. For one thread.
 */
final class FieldRanges {
  /** How Zotero, Mendeley and JabRef name their citations and bibliographies. */
  private static final Pattern CITATION_NAME =
      Pattern.compile(" ?(ZOTERO_|ADDIN |JABREF_|JR_(cite|bib))");

  private record OpenField(int start, boolean isTypedInto) {}

  private final Queue<Span> ranges = new PriorityQueue<>(Comparator.comparingInt(Span::start));
  private int reach;

  FieldRanges(String source, OdfNames names) {
    Deque<OpenField> fields = new ArrayDeque<>();
    Map<String, Integer> citations = new HashMap<>();
    for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
      switch (xml.step() == XmlScanner.Step.START ? names.of(xml) : "") {
        case "field:fieldmark-start" -> {
          String type = xml.attributes().getOrDefault("type", "");
          fields.push(new OpenField(xml.start(), type.endsWith(".FORMTEXT")));
        }
        case "field:fieldmark-separator" -> {
          // The field's code stands before it.
          if (!fields.isEmpty()) {
            ranges.add(new Span(fields.element().start, xml.start()));
          }
        }
        case "field:fieldmark-end" -> {
          OpenField field = fields.poll();
          if (field != null && !field.isTypedInto) {
            ranges.add(new Span(field.start, xml.start()));
          }
        }
        case "text:reference-mark-start", "text:bookmark-start" -> {
          if (namesCitation(xml)) {
            citations.put(nameOf(xml), xml.start());
          }
        }
        case "text:reference-mark-end", "text:bookmark-end" -> {
          Integer start = citations.remove(nameOf(xml));
          if (start != null) {
            ranges.add(new Span(start, xml.start()));
          }
        }
        default -> {}
      }
    }
  }

  /** Whether the mark or section that the scanner stands on belongs to a reference manager. */
  static boolean namesCitation(XmlScanner xml) {
    return CITATION_NAME.matcher(nameOf(xml)).lookingAt();
  }

  private static String nameOf(XmlScanner xml) {
    return xml.attributes().getOrDefault("name", "");
  }

  /** Whether a place in the source is within a field. Places must be asked about in order. */
  boolean holds(int offset) {
    while (!ranges.isEmpty() && ranges.element().start() <= offset) {
      reach = Math.max(reach, ranges.remove().end());
    }
    return offset < reach;
  }
}

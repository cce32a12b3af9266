package dev.reword.documents.odt;

import dev.reword.documents.xml.XmlScanner;
import java.util.HashSet;
import java.util.Set;

/**
 * Knows the text that is tracked as deleted. Most of it stands in the list of changes, but it may
 * also stay in its place between two marks. For one thread.
 */
final class TrackedDeletions {
  private final Set<String> ids = new HashSet<>();
  private final Set<String> openIds = new HashSet<>();

  /** Reads from the start tag of a list of changes to its end tag. */
  void readList(XmlScanner xml) {
    String id = "";
    for (int depth = 1; depth > 0 && xml.next(); ) {
      if (xml.step() == XmlScanner.Step.END) {
        depth--;
      } else if (xml.step() == XmlScanner.Step.START) {
        depth++;
        if (xml.localName().equals("changed-region")) {
          id = xml.attributes().getOrDefault("id", "");
        } else if (xml.localName().equals("deletion")) {
          ids.add(id);
        }
      }
    }
  }

  /** Looks at a start tag. */
  void follow(String name, XmlScanner xml) {
    if (name.equals("text:change-start") && ids.contains(idOf(xml))) {
      openIds.add(idOf(xml));
    } else if (name.equals("text:change-end")) {
      openIds.remove(idOf(xml));
    }
  }

  /** Whether the text that comes next is deleted. */
  boolean isOpen() {
    return !openIds.isEmpty();
  }

  /** The id of the change whose mark the scanner stands on. */
  static String idOf(XmlScanner xml) {
    return xml.attributes().getOrDefault("change-id", "");
  }
}

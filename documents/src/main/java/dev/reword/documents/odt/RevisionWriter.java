package dev.reword.documents.odt;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.xml.XmlScanner;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes the edits to a part as tracked changes. Marks go into the text, and the body, header or
 * footer that holds them lists each change with its author and any deleted text. For one thread.
 */
final class RevisionWriter {
  /** Each has a list of changes of its own. */
  private static final Pattern LIST_HOLDER =
      Pattern.compile("office:text|(style|loext):(header|footer)(-left|-first)?");

  /** LibreOffice drops the marks in these, or lets nobody accept the change. */
  private static final Pattern WITHOUT_CHANGES =
      Pattern.compile("draw:.*|office:annotation|text:(index-body|index-title-template)");

  private static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";
  private static final int MOST_SPANS = 20;

  /** A body, header or footer, with the entries that its list is to get. */
  private static final class ChangeList {
    final StringBuilder entries = new StringBuilder();

    /** Puts the entries in, at the place of its {@code %s}. */
    TextEdit insertion;

    boolean isNew = true;

    ChangeList(TextEdit insertion) {
      this.insertion = insertion;
    }
  }

  /**
   * An open element.
   *
   * @param list the one that takes changes made in it; null if they cannot be tracked
   * @param paragraph where the paragraph around it starts
   * @param spans the spans and links around its text, outermost first
   */
  private record Open(@Nullable ChangeList list, int paragraph, List<Wrapper> spans) {
    static final Open UNTRACKED = new Open(null, 0, List.of());
  }

  private record Wrapper(String name, String startTag) {}

  private record Located(TextEdit edit, ChangeList list, Open around) {}

  private final String source;
  private final OdfNames names;
  private final String text;
  private final String idPrefix;
  private final String date = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  private final List<Located> located = new ArrayList<>();
  private int count;

  RevisionWriter(DocumentPart part, List<TextEdit> edits) {
    source = part.text();
    names = new OdfNames(source);
    text = names.declared("text:");
    idPrefix = unusedIdPrefix(part);
    if (names.holdEverywhere()) {
      locate(edits);
    }
  }

  /** Ids must differ between the parts, and from those of an earlier run. */
  private static String unusedIdPrefix(DocumentPart part) {
    for (int run = 1; ; run++) {
      String prefix = "reword-" + part.name().replace(".xml", "-") + run + "-";
      if (!part.text().contains(prefix)) {
        return prefix;
      }
    }
  }

  /**
   * LibreOffice loses a deletion that lies within another change. A match may reach into such a
   * change, so all edits of that paragraph are left out.
   */
  private void locate(List<TextEdit> edits) {
    Deque<Open> open = new ArrayDeque<>(List.of(Open.UNTRACKED));
    Set<String> openChanges = new HashSet<>();
    Set<Integer> leftOut = new HashSet<>();
    int next = 0;
    for (XmlScanner xml = new XmlScanner(source); next < edits.size() && xml.next(); ) {
      for (; next < edits.size() && edits.get(next).start() < xml.end(); next++) {
        Open around = open.element();
        if (around.list != null && !xml.isInStartTag(edits.get(next).start())) {
          located.add(new Located(edits.get(next), around.list, around));
          if (!openChanges.isEmpty()) {
            leftOut.add(around.paragraph);
          }
        }
      }
      if (xml.step() == XmlScanner.Step.START) {
        switch (names.of(xml)) {
          case "text:change-start" -> openChanges.add(TrackedDeletions.idOf(xml));
          case "text:change-end" -> openChanges.remove(TrackedDeletions.idOf(xml));
          default -> {}
        }
        open.push(enter(xml, open.element()));
      } else if (xml.step() == XmlScanner.Step.END && open.size() > 1) {
        open.pop();
      }
    }
    located.removeIf(change -> leftOut.contains(change.around.paragraph));
  }

  private Open enter(XmlScanner xml, Open parent) {
    String name = names.of(xml);
    if (LIST_HOLDER.matcher(name).matches()) {
      return new Open(new ChangeList(newListAt(xml.end())), 0, List.of());
    }
    if (parent.list == null || WITHOUT_CHANGES.matcher(name).matches()) {
      return Open.UNTRACKED;
    }
    if (name.equals("text:tracked-changes")) {
      parent.list.insertion = intoListAt(xml);
      parent.list.isNew = false;
    } else if (name.equals("office:forms") && parent.list.isNew) {
      // The schema puts the list behind the forms.
      XmlScanner ahead = xml.copy();
      ahead.skipElement();
      parent.list.insertion = newListAt(ahead.end());
    }
    if (name.equals("text:p") || name.equals("text:h")) {
      return new Open(parent.list, xml.start(), List.of());
    }
    List<Wrapper> spans = new ArrayList<>(parent.spans);
    if ((name.equals("text:span") || name.equals("text:a")) && spans.size() < MOST_SPANS) {
      spans.add(new Wrapper(xml.name(), source.substring(xml.start(), xml.end())));
    }
    return new Open(parent.list, parent.paragraph, spans);
  }

  /** The attribute keeps the program from recording the reader's own edits from then on. */
  private TextEdit newListAt(int offset) {
    String list = "<%1$stracked-changes %1$strack-changes=\"false\">%%s</%1$stracked-changes>";
    return new TextEdit(offset, offset, list.formatted(text));
  }

  private TextEdit intoListAt(XmlScanner xml) {
    return source.startsWith("/>", xml.end() - 2)
        ? new TextEdit(xml.end() - 2, xml.end(), ">%s</" + xml.name() + ">")
        : new TextEdit(xml.end(), xml.end(), "%s");
  }

  /** Those of the edits that can be tracked. */
  List<TextEdit> trackable() {
    return located.stream().map(Located::edit).toList();
  }

  List<TextEdit> asRevisions() {
    List<TextEdit> edits = new ArrayList<>();
    Set<ChangeList> lists = new LinkedHashSet<>();
    for (Located change : located) {
      lists.add(change.list);
      edits.add(change.edit.withText(deletion(change) + insertion(change)));
    }
    for (ChangeList list : lists) {
      edits.add(list.insertion.withText(list.insertion.text().replace("%s", list.entries)));
    }
    edits.sort(TextEdit.IN_ORDER);
    return edits;
  }

  /** Lists the old text in its spans, so that it gets its formatting back if it is restored. */
  private String deletion(Located change) {
    String old = source.substring(change.edit.start(), change.edit.end());
    if (old.isEmpty()) {
      return "";
    }
    String content = OdtParagraph.withSpacesKept(old, new SpacingElements(text));
    for (int i = change.around.spans.size() - 1; i >= 0; i--) {
      Wrapper span = change.around.spans.get(i);
      content = span.startTag + content + "</" + span.name + ">";
    }
    return mark("change", list(change, "deletion", element(text + "p", content)));
  }

  private String insertion(Located change) {
    if (change.edit.text().isEmpty()) {
      return "";
    }
    String id = list(change, "insertion", "");
    return mark("change-start", id) + change.edit.text() + mark("change-end", id);
  }

  /** Adds an entry to the list, and gives its id. */
  private String list(Located change, String kind, String content) {
    String id = idPrefix + ++count;
    String info =
        "<%1$schange-info xmlns:dc=\"%2$s\"><dc:creator>Reword</dc:creator><dc:date>%3$s</dc:date></%1$schange-info>"
            .formatted(names.declared("office:"), DUBLIN_CORE, date);
    change.list.entries.append(
        "<%1$schanged-region xml:id=\"%2$s\" %1$sid=\"%2$s\">%3$s</%1$schanged-region>"
            .formatted(text, id, element(text + kind, info + content)));
    return id;
  }

  private String mark(String name, String id) {
    return "<%1$s%2$s %1$schange-id=\"%3$s\"/>".formatted(text, name, id);
  }

  private static String element(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }
}

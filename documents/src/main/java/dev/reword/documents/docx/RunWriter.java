package dev.reword.documents.docx;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlScanner;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Turns edits to the text and the no-break hyphens of runs into what Word needs. Those to
 * attributes stay as they are. For one document.
 */
final class RunWriter {
  static final int UNTRACKED = -1;

  static final String PRESERVE = " xml:space=\"preserve\"";
  private static final Pattern ID = Pattern.compile("(?<=:id=[\"'])-?\\d+");

  /** The run that is open. */
  private record OpenRun(String prefix, String properties, EnclosingInsertions insertions) {
    String open(String name, String attributes) {
      return "<" + prefix + name + attributes + ">";
    }

    String holding(String name, String text) {
      return text.isEmpty() ? "" : open(name, PRESERVE) + text + close(name);
    }

    String close(String name) {
      return "</" + prefix + name + ">";
    }
  }

  /**
   * An element that is open.
   *
   * @param end where its start tag ends
   * @param insertions those around its content
   */
  private record OpenTag(String name, int end, EnclosingInsertions insertions) {}

  private final boolean tracks;
  private final String date =
      Instant.now().truncatedTo(java.time.temporal.ChronoUnit.SECONDS).toString();
  private int lastId;

  /** Revisions get ids above {@code highestId}; with {@link #UNTRACKED} there are none. */
  RunWriter(int highestId) {
    tracks = highestId != UNTRACKED;
    lastId = highestId;
  }

  boolean tracks() {
    return tracks;
  }

  List<TextEdit> finish(String source, List<TextEdit> edits) {
    List<TextEdit> finished = new ArrayList<>();
    Deque<OpenTag> tags = new ArrayDeque<>(List.of(new OpenTag("", 0, EnclosingInsertions.NONE)));
    Deque<OpenRun> runs = new ArrayDeque<>();
    int next = 0;
    for (XmlScanner xml = new XmlScanner(source); next < edits.size() && xml.next(); ) {
      if (xml.step() == XmlScanner.Step.START) {
        while (next < edits.size() && xml.isInStartTag(edits.get(next).start())) {
          finished.add(edits.get(next++));
        }
        enter(xml, source, tags, runs);
      } else if (xml.step() == XmlScanner.Step.END && tags.size() > 1) {
        int textStart = tags.pop().end();
        int first = next;
        boolean isText = xml.localName().equals("t");
        while ((isText || xml.localName().equals("noBreakHyphen"))
            && next < edits.size()
            && edits.get(next).start() <= (isText ? xml.start() : xml.end())) {
          next++;
        }
        OpenRun run = runs.peek();
        if (run != null && first < next) {
          if (isText) {
            preserveSpaces(source, textStart, finished);
          }
          edits
              .subList(first, next)
              .forEach(edit -> finished.add(written(edit, source, run, isText)));
        }
        if (xml.localName().equals("r")) {
          runs.poll();
        }
      }
    }
    return finished;
  }

  private static void enter(
      XmlScanner xml, String source, Deque<OpenTag> tags, Deque<OpenRun> runs) {
    String prefix = xml.name().substring(0, xml.name().indexOf(':') + 1);
    OpenTag parent = tags.element();
    int start = xml.start();
    if (xml.localName().equals("r")) {
      runs.push(new OpenRun(prefix, "", parent.insertions));
    } else if (xml.localName().equals("rPr")
        && parent.name.equals(prefix + "r")
        && !runs.isEmpty()) {
      xml.skipElement();
      runs.push(new OpenRun(prefix, source.substring(start, xml.end()), runs.pop().insertions));
      return;
    }
    tags.push(new OpenTag(xml.name(), xml.end(), parent.insertions.inside(xml, source)));
  }

  /** Without this, Word drops the spaces at either end. */
  private static void preserveSpaces(String source, int textStart, List<TextEdit> finished) {
    String tag = source.substring(source.lastIndexOf('<', textStart - 1), textStart);
    if (!tag.contains("xml:space")) {
      finished.add(new TextEdit(textStart - 1, textStart - 1, PRESERVE));
    }
  }

  /** An edit that is not {@code inText} puts whole elements in the place of whole elements. */
  private TextEdit written(TextEdit edit, String source, OpenRun run, boolean inText) {
    String text =
        edit.text()
            .replace("\r\n", "\n")
            .replace("\n", between(run, "br"))
            .replace("\t", between(run, "tab"));
    if (!tracks) {
      return edit.withText(text);
    }
    String old = source.substring(edit.start(), edit.end());
    return edit.withText(
        inText
            ? run.close("t")
                + revision(run, run.holding("delText", old), run.holding("t", text))
                + run.open("t", PRESERVE)
            : revision(run, old, text));
  }

  private static String between(OpenRun run, String element) {
    return run.close("t") + run.open(element, "/") + run.open("t", PRESERVE);
  }

  /** Ends the run, adds a deletion and an insertion of elements, and starts the run again. */
  private String revision(OpenRun run, String deleted, String inserted) {
    StringBuilder xml = new StringBuilder(run.close("r"));
    xml.append(tracked(run, "del", deleted));
    if (!inserted.isEmpty()) {
      xml.append(insertion(run, inserted));
    }
    return xml.append(reopened(run)).toString();
  }

  /** An insertion may hold a deletion, but readers lose an insertion that stands in another. */
  private String insertion(OpenRun run, String elements) {
    EnclosingInsertions around = run.insertions;
    if (!around.canBeSplit()) {
      // The new text joins the insertion, and is accepted or rejected with it.
      return reopened(run) + elements + run.close("r");
    }
    return around.endTags() + tracked(run, "ins", elements) + renumbered(around.startTags());
  }

  private String tracked(OpenRun run, String kind, String elements) {
    String attributes =
        " %1$sid=\"%2$s\" %1$sauthor=\"Reword\" %1$sdate=\"%3$s\""
            .formatted(run.prefix, ++lastId, date);
    return elements.isEmpty()
        ? ""
        : run.open(kind, attributes) + reopened(run) + elements + run.close("r") + run.close(kind);
  }

  private String reopened(OpenRun run) {
    return run.open("r", "") + renumbered(run.properties);
  }

  private String renumbered(String xml) {
    return ID.matcher(xml).replaceAll(id -> String.valueOf(++lastId));
  }
}

package dev.reword.documents.docx;

import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlScanner;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns edits inside the text elements of runs into what Word needs. For one document. */
final class RunWriter {
  static final int UNTRACKED = -1;

  private static final String PRESERVE = " xml:space=\"preserve\"";
  private static final Pattern ID = Pattern.compile("(?<=:id=[\"'])\\d+");

  /**
   * The run that is open.
   *
   * @param insertion the start tag of someone's tracked insertion that holds it; empty for none
   */
  private record OpenRun(String prefix, String properties, String insertion) {
    String open(String name, String attributes) {
      return "<" + prefix + name + attributes + ">";
    }

    String close(String name) {
      return "</" + prefix + name + ">";
    }
  }

  private final boolean tracks;
  private final String date =
      Instant.now().truncatedTo(java.time.temporal.ChronoUnit.SECONDS).toString();
  private int lastId;

  /** Revisions get ids above {@code highestId}; with {@link #UNTRACKED} there are none. */
  RunWriter(int highestId) {
    tracks = highestId != UNTRACKED;
    lastId = highestId;
  }

  List<TextEdit> finish(String source, List<TextEdit> edits) {
    List<TextEdit> finished = new ArrayList<>();
    Deque<Span> tags = new ArrayDeque<>(List.of(new Span(0, 0)));
    Deque<OpenRun> runs = new ArrayDeque<>();
    int next = 0;
    for (XmlScanner xml = new XmlScanner(source); next < edits.size() && xml.next(); ) {
      if (xml.step() == XmlScanner.Step.START) {
        enter(xml, source, tags, runs);
      } else if (xml.step() == XmlScanner.Step.END && tags.size() > 1) {
        int textStart = tags.pop().end();
        int first = next;
        while (xml.localName().equals("t")
            && next < edits.size()
            && edits.get(next).start() <= xml.start()) {
          next++;
        }
        addEdits(source, textStart, edits.subList(first, next), runs.peek(), finished);
        if (xml.localName().equals("r")) {
          runs.poll();
        }
      }
    }
    return finished;
  }

  private static void enter(XmlScanner xml, String source, Deque<Span> tags, Deque<OpenRun> runs) {
    String prefix = xml.name().substring(0, xml.name().indexOf(':') + 1);
    int parent = tags.element().start();
    int start = xml.start();
    if (xml.localName().equals("r")) {
      runs.push(
          new OpenRun(
              prefix,
              "",
              source.startsWith("<" + prefix + "ins ", parent) ? tags.element().of(source) : ""));
    } else if (xml.localName().equals("rPr")
        && source.startsWith("<" + prefix + "r", parent)
        && !runs.isEmpty()) {
      xml.skipElement();
      runs.push(new OpenRun(prefix, source.substring(start, xml.end()), runs.pop().insertion));
      return;
    }
    tags.push(new Span(start, xml.end()));
  }

  private void addEdits(
      String source,
      int textStart,
      List<TextEdit> edits,
      @Nullable OpenRun run,
      List<TextEdit> finished) {
    if (edits.isEmpty() || run == null) {
      return;
    }
    // Without this, Word drops the spaces at either end.
    if (!source
        .substring(source.lastIndexOf('<', textStart - 1), textStart)
        .contains("xml:space")) {
      finished.add(new TextEdit(textStart - 1, textStart - 1, PRESERVE));
    }
    for (TextEdit edit : edits) {
      String text =
          edit.text()
              .replace("\r\n", "\n")
              .replace("\n", between(run, "br"))
              .replace("\t", between(run, "tab"));
      finished.add(
          edit.withText(
              tracks ? revision(run, source.substring(edit.start(), edit.end()), text) : text));
    }
  }

  private static String between(OpenRun run, String element) {
    return run.close("t") + run.open(element, "/") + run.open("t", PRESERVE);
  }

  /** Ends the run, adds a deletion and an insertion, and starts the run again. */
  private String revision(OpenRun run, String old, String text) {
    StringBuilder xml = new StringBuilder(run.close("t") + run.close("r"));
    xml.append(tracked(run, "del", "delText", old));
    // An insertion cannot hold another.
    xml.append(run.insertion.isEmpty() ? "" : run.close("ins"));
    xml.append(tracked(run, "ins", "t", text)).append(renumbered(run.insertion));
    return xml.append(reopened(run, "t")).toString();
  }

  private String tracked(OpenRun run, String kind, String textElement, String text) {
    String attributes =
        " %1$sid=\"%2$s\" %1$sauthor=\"Reword\" %1$sdate=\"%3$s\""
            .formatted(run.prefix, ++lastId, date);
    return text.isEmpty()
        ? ""
        : run.open(kind, attributes)
            + reopened(run, textElement)
            + text
            + run.close(textElement)
            + run.close("r")
            + run.close(kind);
  }

  private String reopened(OpenRun run, String textElement) {
    return run.open("r", "") + renumbered(run.properties) + run.open(textElement, PRESERVE);
  }

  private String renumbered(String xml) {
    return ID.matcher(xml).replaceAll(id -> String.valueOf(++lastId));
  }
}

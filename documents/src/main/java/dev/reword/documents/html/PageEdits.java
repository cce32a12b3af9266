package dev.reword.documents.html;

import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.PageSetup;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;

/** Works out the edits that give a page its style sheet and base, or take its scripts away. */
final class PageEdits {
  private PageEdits() {}

  static List<TextEdit> of(Element page, PageSetup setup) {
    List<TextEdit> edits = new ArrayList<>();
    String inserted = setup.css().isEmpty() ? "" : "<style>" + setup.css() + "</style>";
    if (!setup.baseUrl().isEmpty()) {
      String base =
          "<base " + HtmlEscaper.attribute("href", setup.baseUrl()) + " target=\"_blank\" />";
      Element old = page.getElementsByTag("base").first();
      if (old != null && isWritten(old)) {
        edits.add(new TextEdit(old.sourceRange().startPos(), old.sourceRange().endPos(), base));
      } else {
        inserted = base + inserted;
      }
    }
    if (!inserted.isEmpty()) {
      int at = startOfHead(page);
      edits.add(new TextEdit(at, at, inserted));
    }
    for (Element script :
        setup.stripsScripts() ? page.getElementsByTag("script") : List.<Element>of()) {
      if (script.parents().stream().noneMatch(parent -> parent.nameIs("script"))) {
        edits.add(new TextEdit(script.sourceRange().startPos(), endOf(script), ""));
      }
    }
    edits.sort(TextEdit.IN_ORDER);
    return edits;
  }

  /** After the head's start tag; failing that, the html start tag; failing that, the doctype. */
  private static int startOfHead(Element page) {
    return Stream.<Node>concat(
            Stream.of("head", "html")
                .flatMap(name -> page.getElementsByTag(name).stream().limit(1)),
            page.childNodes().stream().filter(DocumentType.class::isInstance))
        .filter(PageEdits::isWritten)
        .mapToInt(node -> node.sourceRange().endPos())
        .findFirst()
        .orElse(0);
  }

  private static int endOf(Element element) {
    int content =
        element.nodeStream().mapToInt(node -> node.sourceRange().endPos()).max().orElse(0);
    return Math.max(content, element.endSourceRange().endPos());
  }

  private static boolean isWritten(Node node) {
    Range range = node.sourceRange();
    return range.isTracked() && !range.isImplicit();
  }
}

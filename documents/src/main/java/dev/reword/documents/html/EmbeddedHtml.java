package dev.reword.documents.html;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.HtmlElements;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The HTML inside a Markdown document. It comes in pieces, so the elements that one piece leaves
 * open are remembered: they hold the Markdown and the pieces that follow. For one thread.
 */
public final class EmbeddedHtml {
  private static final Pattern TAG =
      Pattern.compile("<(/?)([A-Za-z][A-Za-z0-9-]*)([^\\x00]*?)(/?)>");
  private static final Pattern LINE_PREFIX = Pattern.compile("(?<=[\\r\\n])[ \\t>]+");
  private static final String PROBE = "end of piece";
  private static final int MOST_OPEN = 100;

  /** An open element. Its zones include those of the elements around it. */
  private record Open(
      String name, String startTag, Set<Zone> zones, String language, boolean inline) {}

  private final CollectedProse prose;
  private final List<Open> open = new ArrayList<>();
  private int linkStart = -1;

  public EmbeddedHtml(CollectedProse prose) {
    this.prose = prose;
  }

  /** The zones of the text that comes next. */
  public Set<Zone> zones() {
    return open.isEmpty() ? Set.of() : open.get(open.size() - 1).zones;
  }

  /** The language tag of the text that comes next; empty if none is declared. */
  public String language() {
    return open.isEmpty() ? "" : open.get(open.size() - 1).language;
  }

  /** Adds an HTML block, given as the source of each of its lines. */
  public void addBlock(List<Span> lines) {
    StringBuilder html = new StringBuilder();
    open.forEach(element -> html.append(element.startTag));
    int start = lines.get(0).start();
    int shift = start - html.length();
    for (Span line : lines) {
      for (int at = html.length() + shift; at < line.start(); at++) {
        char c = prose.source().charAt(at);
        html.append(Characters.isLineBreak(c) ? c : HtmlText.CONTINUATION);
      }
      html.append(line.of(prose.source()));
    }
    if (prose.outline().isWanted()) {
      closeUnknown(lines);
    }
    Element root =
        new HtmlWalker(prose, html + "<!--" + PROBE + "-->", shift, HtmlWriter.EMBEDDED)
            .walk(new Span(start - shift, html.length()));
    root.nodeStream(Comment.class)
        .filter(comment -> comment.getData().equals(PROBE))
        .reduce((first, second) -> second)
        .ifPresent(this::reopenAround);
  }

  /** Adds a tag or comment that stands inside a paragraph. */
  public void addInline(String markup, Span place, BlockBuilder block) {
    Matcher tag = TAG.matcher(markup);
    if (!tag.matches()) {
      if (markup.startsWith("<!--") && markup.length() > "<!---->".length()) {
        String text = markup.substring("<!--".length(), markup.length() - "-->".length());
        prose.comments().add(new IgnoreComments.Comment(text, place.start(), place.end()));
      }
      return;
    }
    String name = Text.lower(tag.group(2));
    if (tag.group(1).isEmpty() && prose.needsAttributes()) {
      addAttributes(place);
    }
    if (name.equals("img")) {
      block.addObject();
    } else if (!HtmlElements.isTransparent(name)) {
      block.addBreak(' ');
    }
    if (!tag.group(1).isEmpty()) {
      close(name, block);
    } else if (tag.group(4).isEmpty() && !HtmlElements.isVoid(name)) {
      Attributes attributes = Parser.htmlParser().parseAttributes(tag.group(3));
      linkStart =
          name.equals("a") && attributes.hasKeyIgnoreCase("href") ? block.length() : linkStart;
      push(name, attributes, /* inline= */ true);
    }
  }

  /** Closes what the paragraph has left open: a tag in prose is often only a mention of one. */
  public void endParagraph() {
    open.removeIf(Open::inline);
    linkStart = -1;
  }

  /** The start tag of an element that holds Markdown comes in no piece, but its end tag does. */
  private void closeUnknown(List<Span> lines) {
    for (Span line : lines) {
      Matcher tag = TAG.matcher(Text.trim(line.of(prose.source())));
      if (!tag.lookingAt() || tag.group(1).isEmpty()) {
        return;
      }
      String name = Text.lower(tag.group(2));
      if (open.stream().noneMatch(element -> element.name.equals(name))) {
        prose.outline().close(name, line.end());
      }
    }
  }

  private void addAttributes(Span place) {
    String tag =
        LINE_PREFIX
            .matcher(place.of(prose.source()))
            .replaceAll(
                prefix -> String.valueOf(HtmlText.CONTINUATION).repeat(prefix.group().length()));
    new HtmlAttributeReader(prose, tag, place.start(), HtmlWriter.EMBEDDED)
        .read(new Span(0, tag.length()), zones(), language());
  }

  private void close(String name, BlockBuilder block) {
    if (name.equals("a") && linkStart >= 0) {
      block.markLink(linkStart);
      linkStart = -1;
    }
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).name.equals(name)) {
        open.subList(i, open.size()).clear();
        return;
      }
    }
  }

  private void reopenAround(Comment probe) {
    Deque<Element> ancestors = new ArrayDeque<>();
    for (Element parent = probe.parentElement(); parent != null; parent = parent.parentElement()) {
      ancestors.push(parent);
    }
    open.clear();
    for (Element element : ancestors) {
      if (!List.of("#root", "html", "head", "body", "p").contains(element.normalName())) {
        push(element.normalName(), element.attributes(), /* inline= */ false);
      }
    }
  }

  private void push(String name, Attributes attributes, boolean inline) {
    Function<String, @Nullable String> values =
        key -> attributes.hasKeyIgnoreCase(key) ? attributes.getIgnoreCase(key) : null;
    Set<Zone> zones = HtmlElements.zonesOf(name, values);
    boolean addsZone = !zones().containsAll(zones);
    zones.addAll(zones());
    Attributes telling = new Attributes();
    for (String key : HtmlElements.ZONE_ATTRIBUTES) {
      if (attributes.hasKeyIgnoreCase(key)) {
        telling.put(key, attributes.getIgnoreCase(key));
      }
    }
    if (open.size() < MOST_OPEN || addsZone) {
      String language = HtmlElements.languageInside(values, language());
      open.add(new Open(name, "<" + name + telling.html() + ">", zones, language, inline));
    }
  }
}

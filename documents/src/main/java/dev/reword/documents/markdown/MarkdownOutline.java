package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.HtmlElements;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.html.CollectedProse;
import dev.reword.documents.markdown.syntax.SiteBlock;
import dev.reword.documents.markdown.syntax.SiteMarkup;
import dev.reword.documents.markdown.syntax.SiteMarkupNode;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.jspecify.annotations.Nullable;

/** Adds the nodes of parsed Markdown to an outline. They must come in order. For one thread. */
final class MarkdownOutline {
  private static final Map<Class<? extends Node>, String> NAMES =
      Map.of(
          BulletList.class, "ul",
          OrderedList.class, "ol",
          ListItem.class, "li",
          FootnoteDefinition.class, "li",
          BlockQuote.class, "blockquote",
          TableBlock.class, "table",
          Link.class, "a",
          StrongEmphasis.class, "strong",
          Emphasis.class, "em",
          Strikethrough.class, "del");

  private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][\\w.:-]*+)");
  private static final Pattern CLASSES =
      Pattern.compile("\\s(?i:class|className)\\s*+=\\s*+(?:[\"']([^\"']*+)|([\\w-]++))");

  /** The marks that open or close a container, and the words that name its kind. */
  private static final Pattern CONTAINER =
      Pattern.compile(
          """
          [!?]{3}\\+?(?<words>[\\w \\t-]*+)\
          |(?:::++|/{3,}+|[`~]{3,}+)[ \\t]*+(?:\\{\\.?)?(?<name>[\\w-]*+)(?<rest>.*+)""");

  private static final Pattern MORE_CLASSES = Pattern.compile("[{ ]\\.([\\w-]++)");

  private final String source;
  private final OutlineCollector outline;
  private final Function<Image, @Nullable Block> descriptionOf;

  /** The containers between fences, which the tree does not nest, with their opening lines. */
  private final Deque<MarkupElement> fenced = new ArrayDeque<>();

  MarkdownOutline(CollectedProse prose, Function<Image, @Nullable Block> descriptionOf) {
    this.source = prose.source();
    this.outline = prose.outline();
    this.descriptionOf = descriptionOf;
  }

  /** Adds a block, without its children. */
  void addBlock(Node node) {
    if (node.getSourceSpans().isEmpty()) {
      return;
    }
    Span span = NodeSource.spanOf(node);
    if (node instanceof Heading heading) {
      outline.add("h" + heading.getLevel(), span.start(), span.end());
    } else if (node instanceof TableCell cell) {
      outline.add(cell.isHeader() ? "th" : "td", span.start(), span.end());
    } else if (node instanceof SiteBlock block) {
      int start = Text.skip(source, span.start(), span.end(), Characters::isBlank);
      addSiteBlock(block, new Span(start, span.end()));
    } else {
      addNamed(node, span);
    }
  }

  /** Adds what a paragraph, heading or cell holds. Its tags end with it. */
  void addInline(Node leaf) {
    addChildren(leaf);
    if (!leaf.getSourceSpans().isEmpty()) {
      Span span = NodeSource.spanOf(leaf);
      outline.closeFrom(span.start(), span.end());
    }
  }

  /** Ends the containers whose fences are never closed. */
  void finish() {
    while (!fenced.isEmpty()) {
      closeFence(source.length());
    }
  }

  private void addChildren(Node parent) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node.getSourceSpans().isEmpty()) {
        continue;
      }
      Span span = NodeSource.spanOf(node);
      if (node instanceof Image image) {
        addImage(image, span);
      } else if (node instanceof HtmlInline
          || (node instanceof SiteMarkupNode site && site.markup().kind() == SiteMarkup.Kind.TAG)) {
        addTag(span);
      } else if (node instanceof SiteMarkupNode
          && "@#:".indexOf(source.charAt(span.start())) >= 0) {
        BlockBuilder name = new BlockBuilder(source);
        name.addSource(span.start(), span.end(), List.of());
        outline.add(MarkupElement.MARKED_NAME, span.start(), span.end());
        outline.addOtherText(name);
      } else {
        addNamed(node, span);
        addChildren(node);
      }
    }
  }

  private void addNamed(Node node, Span span) {
    String name = NAMES.get(node.getClass());
    if (name != null) {
      outline.add(name, span.start(), span.end());
    }
  }

  private void addImage(Image image, Span span) {
    Block description = descriptionOf.apply(image);
    if (description != null) {
      int end = description.map().sourceEnd(description.text().length());
      outline.add(MarkupElement.ALT, span.start() + "![".length(), end);
      outline.addOtherText(description);
    }
  }

  private void addSiteBlock(SiteBlock block, Span span) {
    switch (block.kind()) {
      case CONTAINER -> outline.add("div", classesOfContainer(span), span.start(), span.end());
      case DEFINITION -> addDefinition(block, span);
      case MARKUP -> addMarkup(block, span);
      case INDENTATION -> {}
    }
  }

  private void addDefinition(Node definition, Span span) {
    int start = span.start();
    if (definition.getPrevious() instanceof Paragraph term && !term.getSourceSpans().isEmpty()) {
      start = NodeSource.spanOf(term).start();
      outline.add("dt", start, NodeSource.spanOf(term).end());
    }
    outline.add("dl", start, span.end());
    outline.add("dd", span.start(), span.end());
  }

  private void addMarkup(Node markup, Span span) {
    Node child = markup.getFirstChild();
    if (source.startsWith("<", span.start())) {
      boolean hasText = child != null && !child.getSourceSpans().isEmpty();
      addTag(hasText ? new Span(span.start(), NodeSource.spanOf(child).start()) : span);
    } else if (markup.getSourceSpans().size() == 1) {
      addFence(span);
    }
  }

  private void addFence(Span line) {
    Matcher fence = CONTAINER.matcher(source).region(line.start(), line.end());
    // A name with a dot is that of something to document, and no fence closes it.
    if (!fence.lookingAt() || fence.group("rest") == null || fence.group("rest").startsWith(".")) {
      return;
    }
    if (!Text.isBlank(fence.group("name") + fence.group("rest"))) {
      fenced.push(new MarkupElement("div", classesOfContainer(line), line.start(), line.end()));
    } else if (!fenced.isEmpty()) {
      closeFence(line.end());
    }
  }

  private void closeFence(int end) {
    MarkupElement opener = fenced.pop();
    outline.add(opener.name(), opener.classes(), opener.start(), end);
  }

  private String classesOfContainer(Span span) {
    Matcher opener = CONTAINER.matcher(source).region(span.start(), span.end());
    if (!opener.lookingAt()) {
      return "";
    }
    if (opener.group("words") != null) {
      return "admonition " + opener.group("words");
    }
    StringBuilder classes = new StringBuilder(opener.group("name"));
    for (Matcher more = MORE_CLASSES.matcher(opener.group("rest")); more.find(); ) {
      classes.append(' ').append(more.group(1));
    }
    return classes.toString();
  }

  private void addTag(Span place) {
    String text = Text.trim(place.of(source));
    Matcher tag = TAG.matcher(text);
    if (!tag.lookingAt()) {
      return;
    }
    String name = Text.lower(tag.group(2));
    if (!tag.group(1).isEmpty()) {
      outline.close(name, place.end());
    } else if (!HtmlElements.isVoid(name)
        && !text.endsWith("/>")
        && !text.endsWith("</" + tag.group(2) + ">")) {
      outline.open(name, classesOfTag(text), place.start());
    }
  }

  private static String classesOfTag(String tag) {
    Matcher classes = CLASSES.matcher(tag);
    return classes.find() ? classes.group(classes.start(1) < 0 ? 2 : 1) : "";
  }
}

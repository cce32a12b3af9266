package dev.reword.benchmarks.sites;

import dev.reword.benchmarks.sites.RenderedPage.Passage;
import dev.reword.benchmarks.sites.RenderedPage.Target;
import dev.reword.benchmarks.sites.RenderedPage.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.LeafNode;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/** Divides a rendered page into prose and the rest. It uses none of Reword's own readers. */
final class PageReader implements NodeVisitor {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern ADDRESS =
      Pattern.compile("\\b[a-z]+://[^\\s<>\"]+|\\bwww\\.\\S+|[\\w.+-]+@[\\w-]+\\.[\\w.-]+");

  private final PageMarkup markup;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Passage> passages = new ArrayList<>();
  private final List<String> links = new ArrayList<>();
  private final Map<String, Target> targets = new HashMap<>();
  private final StringBuilder passage = new StringBuilder();
  private int headingsBefore;

  // The outermost open element of each kind.
  private @Nullable Element code;
  private @Nullable Element generated;
  private @Nullable Element heading;

  private PageReader(PageMarkup markup) {
    this.markup = markup;
  }

  static RenderedPage read(String page, PageMarkup markup) {
    PageReader reader = new PageReader(markup);
    markup.parse(page).traverse(reader);
    return new RenderedPage(reader.tokens, reader.passages, reader.links, reader.targets);
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof Element element) {
      open(element);
    } else if (node instanceof TextNode text && code == null) {
      addText(SPACES.matcher(text.getWholeText()).replaceAll(" "));
    } else if (node instanceof TextNode text) {
      tokens.add(new Token(text.getWholeText(), false));
    } else if (node instanceof LeafNode) {
      tokens.add(new Token(node.outerHtml(), false));
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element) {
      tokens.add(new Token("</" + element.tagName() + ">", false));
      endPassageAt(element);
      if (element.equals(code)) {
        code = null;
      }
      if (element.equals(generated)) {
        generated = null;
      }
      if (element.equals(heading)) {
        heading = null;
        headingsBefore++;
      }
    }
  }

  private void open(Element element) {
    endPassageAt(element);
    if (code == null && markup.isCode(element)) {
      code = element;
    }
    if (generated == null && markup.isGenerated(element)) {
      generated = element;
    }
    if (heading == null && markup.isHeading(element)) {
      heading = element;
    }
    String id = element.nameIs("a") && element.id().isEmpty() ? element.attr("name") : element.id();
    if (!id.isEmpty()) {
      targets.putIfAbsent(id, new Target(headingsBefore, markup.isHeadingAnchor(element)));
    }
    if (generated == null && element.hasAttr("href")) {
      links.add(element.attr("href"));
    }
    tokens.add(new Token(startTagOf(element), generated != null));
  }

  /** The ids of headings are left out: they matter only to links, which are followed instead. */
  private String startTagOf(Element element) {
    StringBuilder tag = new StringBuilder("<").append(element.tagName());
    for (Attribute attribute : element.attributes()) {
      String name = attribute.getKey();
      String value = markup.stableValueOf(attribute);
      if (name.equals("href") && generated != null) {
        value = value.replaceFirst("#.*", "#");
      }
      if (!name.equals("id") || !markup.isHeadingAnchor(element)) {
        tag.append(' ').append(name).append("=\"").append(value).append('"');
      }
    }
    return tag.append('>').toString();
  }

  /** An address is not prose, even where the tool makes no link of it. */
  private void addText(String text) {
    Matcher address = ADDRESS.matcher(text);
    int start = 0;
    while (address.find()) {
      addProse(text.substring(start, address.start()) + " ");
      tokens.add(new Token(address.group(), false));
      start = address.end();
    }
    addProse(text.substring(start));
  }

  private void addProse(String text) {
    tokens.add(new Token(text, true));
    if (generated == null) {
      passage.append(text);
    }
  }

  private void endPassageAt(Element element) {
    if (!markup.isInline(element)) {
      String text = passage.toString().strip();
      if (!text.isEmpty()) {
        passages.add(new Passage(text, new Target(headingsBefore, heading != null)));
      }
      passage.setLength(0);
    }
  }
}

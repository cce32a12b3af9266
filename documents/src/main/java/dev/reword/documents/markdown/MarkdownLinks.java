package dev.reword.documents.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.document.SectionLink;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.inline.PrefixSearch;
import dev.reword.documents.markdown.syntax.FoundSyntax;
import dev.reword.documents.markdown.syntax.SiteParser;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/** Collects the links of one source that may point to headings. */
final class MarkdownLinks {
  private static final int LONGEST_LABEL = 200;
  private static final String MYST_SCHEME = "project:";

  /** An address in an attribute, an argument, a link target or a value of YAML. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:[\"'(<=]|\\{`|[:-] )([^\\s\"'`()<>#=]{0,500}+)#([^\\s\"'`()<>#]++(?:['(]\\w[^\\s\"'`()<>#]*+)?)");

  private static final Pattern BARE_ADDRESS = Pattern.compile("https?://\\S++");
  private static final Pattern WIKI_LINK = Pattern.compile("\\[\\[([^\\[\\]\\r\\n]++)]]");

  /** What follows an address: a title, or the rest of a template tag. */
  private static final Pattern AFTER_FRAGMENT = Pattern.compile(" ?[\"`?]| ?\\B'|'\\B| [>%|]");

  private static final Pattern REF =
      Pattern.compile("^\\{\\{[<%] *+(?:rel)?ref ++\"([^\"]*+)\" *+[>%]}}");

  /** A role of MyST that names a section by its title. */
  private static final Pattern ROLE =
      Pattern.compile(
          "[{:](?:ref|numref|any)[}:]`(?:[^`<]{0,200}+<)?(?:[^`<>:]{0,200}+:)?([^`<>]{1,200}+)>?`");

  private static final List<String> ROLE_PREFIXES =
      List.of("{ref", ":ref", "{numref", ":numref", "{any", ":any");

  private final String source;
  private final List<SectionLink> links = new ArrayList<>();

  private MarkdownLinks(String source) {
    this.source = source;
  }

  static List<SectionLink> in(String source, int bodyStart, boolean isMdx) {
    MarkdownLinks collector = new MarkdownLinks(source);
    SiteParser parser = new SiteParser(source, isMdx);
    collector.addAddressesIn(new Span(0, bodyStart));
    collector.visit(parser.parse(bodyStart));
    FoundSyntax found = parser.found();
    found.markup().forEach(collector::addAddressesIn);
    found.wikiLinks().forEach(collector::addWikiLink);
    found.undefinedLabels().forEach(collector::addLabel);
    for (MatchResult role : PrefixSearch.findAll(ROLE, ROLE_PREFIXES, source)) {
      collector.links.add(new SectionLink(null, role.group(1), role.start()));
    }
    collector.links.sort(Comparator.comparingInt(SectionLink::start));
    return collector.links;
  }

  private void visit(Node node) {
    if (!node.getSourceSpans().isEmpty()) {
      if (node instanceof Link link) {
        addTarget(withoutShortcode(link.getDestination()), NodeSource.spanOf(node).start());
      } else if (node instanceof LinkReferenceDefinition definition) {
        addTarget(withoutShortcode(definition.getDestination()), NodeSource.spanOf(node).start());
      } else if (node instanceof org.commonmark.node.Text text
          && text.getLiteral().contains("://")) {
        addBareAddresses(text);
      } else if (node instanceof HtmlBlock || node instanceof HtmlInline || mayBeMarkup(node)) {
        addAddressesIn(NodeSource.spanOf(node));
      }
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      visit(child);
    }
  }

  /** Most sites make links of them. */
  private void addBareAddresses(org.commonmark.node.Text text) {
    for (Matcher address = BARE_ADDRESS.matcher(text.getLiteral()); address.find(); ) {
      addTarget(address.group(), NodeSource.spanOf(text).start());
    }
  }

  /** Code to CommonMark, but reST to MyST, or the children of a component to Docusaurus. */
  private boolean mayBeMarkup(Node node) {
    if (node instanceof FencedCodeBlock fenced) {
      return "{eval-rst}".equals(fenced.getInfo()) || "mdx-code-block".equals(fenced.getInfo());
    }
    return node instanceof IndentedCodeBlock
        && node.getPrevious() instanceof CustomBlock above
        && !above.getSourceSpans().isEmpty()
        && Text.before(source, NodeSource.spanOf(above).end()) == '>';
  }

  private void addAddressesIn(Span markup) {
    for (Matcher link = WIKI_LINK.matcher(source).region(markup.start(), markup.end());
        link.find(); ) {
      addWikiLink(new Span(link.start(1), link.end(1)));
    }
    for (Matcher address = ADDRESS.matcher(source).region(markup.start(), markup.end());
        address.find(); ) {
      addTarget(address.group(1) + "#" + address.group(2), address.start());
    }
  }

  /** Hugo's {@code ref} and {@code relref} stand for the address that they are given. */
  private static String withoutShortcode(String target) {
    return REF.matcher(target).replaceFirst("$1");
  }

  /** A path that a template makes may be any. */
  private void addTarget(String target, int start) {
    int hash = target.indexOf('#');
    if (hash >= 0) {
      Matcher after = AFTER_FRAGMENT.matcher(target);
      int end = after.find(hash) ? after.start() : target.length();
      boolean isMade = Text.any(target.substring(0, hash), c -> c == '{' || c == '}');
      links.add(
          new SectionLink(
              isMade
                  ? null
                  : target.substring(
                      target.startsWith(MYST_SCHEME) ? MYST_SCHEME.length() : 0, hash),
              decoded(target.substring(hash + 1, end)),
              start));
    }
  }

  /** A path of headings names each of them. */
  private void addWikiLink(Span inside) {
    List<String> parts = Text.split(Text.split(inside.of(source), '|').get(0), '#');
    for (String heading : parts.subList(1, parts.size())) {
      links.add(new SectionLink(parts.get(0).strip(), heading, inside.start()));
    }
  }

  /**
   * Pandoc takes {@code [Title]} for a link, and MkDocs takes {@code [text][anchor]} for one to any
   * page.
   */
  private void addLabel(Span label) {
    if (label.length() > 0 && label.length() <= LONGEST_LABEL) {
      links.add(
          new SectionLink(
              source.startsWith("][", label.start() - 2) ? null : "",
              label.of(source),
              label.start()));
    }
  }

  private static String decoded(String fragment) {
    try {
      return URLDecoder.decode(fragment, UTF_8);
    } catch (IllegalArgumentException e) {
      return fragment;
    }
  }
}

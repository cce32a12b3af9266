package dev.reword.documents.rst;

import dev.reword.core.document.AddressFinder;
import dev.reword.core.document.SectionLink;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.html.HtmlReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the links of a document that may point to titles, or to the terms of a glossary. */
final class SectionLinkCollector implements BodyListener {
  /** Sphinx starts the anchor of a glossary's term with this, which sets it apart from a title. */
  static final String TERM_PREFIX = "term-";

  private final String source;
  private final ReferenceNames names = new ReferenceNames();
  private final List<SectionLink> links = new ArrayList<>();

  /** What these point to is known only when the whole document has been read. */
  private final List<SectionLink> references = new ArrayList<>();

  private final List<SectionLink> labelReferences = new ArrayList<>();

  SectionLinkCollector(String source) {
    this.source = source;
  }

  @Override
  public void text(TextElement element) {
    InlineText text = InlineText.of(source, element);
    names.add(text, element.kind());
    OffsetMap places = element.map();
    int done = 0;
    for (InlineMarkup markup : text.markup()) {
      addAddressesIn(text.text(), new Span(done, markup.start()), places);
      done = markup.end();
      int start = places.sourceStart(markup.start());
      if (markup.kind() == InlineMarkup.Kind.REFERENCE) {
        references.add(new SectionLink("", ReferenceNames.nameOf(markup, text), start));
      } else if (!markup.role().isEmpty()) {
        String target =
            markup.target().isEmpty() ? markup.content().of(text.text()) : markup.target();
        addRole(markup.role(), Text.singleSpaced(ReferenceNames.unescaped(target)), start);
      } else {
        target("", markup.target(), start);
      }
    }
    addAddressesIn(text.text(), new Span(done, text.text().length()), places);
  }

  private void addAddressesIn(String text, Span stretch, OffsetMap places) {
    for (Span address : AddressFinder.in(text, stretch, List.of())) {
      addAddress(address.of(text), places.sourceStart(address.start()));
    }
  }

  private void addRole(String role, String target, int start) {
    switch (role.substring(role.lastIndexOf(':') + 1)) {
      case "term" -> links.add(new SectionLink(null, TERM_PREFIX + target, start));
      case "ref", "numref" -> addLabelReference(target, start);
      case "any" -> {
        links.add(new SectionLink(null, TERM_PREFIX + target, start));
        addLabelReference(target, start);
      }
      default -> addAddress(target, start);
    }
  }

  /** Sphinx's autosectionlabel makes a label of each title, perhaps with its document before it. */
  private void addLabelReference(String label, int start) {
    int colon = label.indexOf(':');
    boolean namesDocument = colon > 0 && label.lastIndexOf(' ', colon) < 0;
    labelReferences.add(new SectionLink(null, label, start));
    if (namesDocument && !label.startsWith(" ", colon + 1)) {
      labelReferences.add(
          new SectionLink(label.substring(0, colon), label.substring(colon + 1), start));
    }
  }

  @Override
  public void target(String name, String destination, int start) {
    names.addTarget(name, destination);
    String referred = ReferenceNames.referredToBy(destination);
    if (referred != null) {
      references.add(new SectionLink("", referred, start));
    } else {
      addAddress(
          String.join(
              "", Text.split(Text.singleSpaced(ReferenceNames.unescaped(destination)), ' ')),
          start);
    }
  }

  private void addAddress(String address, int start) {
    int hash = address.indexOf('#');
    if (hash >= 0 && hash + 1 < address.length()) {
      links.add(new SectionLink(address.substring(0, hash), address.substring(hash + 1), start));
    }
  }

  @Override
  public void rawHtml(Span span) {
    for (SectionLink link : new HtmlReader().sectionLinks(span.of(source))) {
      links.add(new SectionLink(link.path(), link.fragment(), span.start() + link.start()));
    }
  }

  List<SectionLink> links() {
    for (SectionLink reference : references) {
      String name = reference.fragment();
      if (!names.isExplicit(name)) {
        // A title that the document lacks stands in a file that includes it, or that it includes.
        links.add(new SectionLink(names.isTitle(name) ? "" : null, name, reference.start()));
      }
    }
    for (SectionLink reference : labelReferences) {
      String label = reference.fragment();
      if (!names.isExplicit(ReferenceNames.folded(label))) {
        links.add(new SectionLink(reference.path(), label, reference.start(), isSlug(label)));
      }
    }
    links.sort(Comparator.comparingInt(SectionLink::start));
    return links;
  }

  /**
   * A label such as getting-started is an explicit one, which outlives an edit of "Getting
   * started". Only a title with those very hyphens can have given it.
   */
  private static boolean isSlug(String label) {
    return Text.any(label, c -> c == '-' || c == '_')
        && !Text.any(label, c -> c == ' ' || Characters.isCapital(c));
  }
}

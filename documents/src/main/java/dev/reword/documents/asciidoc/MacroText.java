package dev.reword.documents.asciidoc;

import dev.reword.core.document.MarkupElement;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.MaskedText.Role;
import java.util.ArrayList;
import java.util.List;

/** Sets the prose in the macros of one passage apart from their targets and attributes. */
final class MacroText {
  /** Either, at the end of a link's text, opens the link in a new window. */
  private static final List<String> NEW_WINDOW = List.of("^", "{caret}");

  private final MaskedText text;
  private final boolean isLegacy;
  private final boolean includesAlt;
  private final List<Span> linkTexts = new ArrayList<>(0);
  private final List<Span> bareValues = new ArrayList<>(0);
  private final List<Span> quotedValues = new ArrayList<>(0);
  private final List<MarkupElement> elements = new ArrayList<>(0);
  private final List<LinkTarget> targets = new ArrayList<>(0);

  MacroText(MaskedText text, boolean isLegacy, boolean includesAlt) {
    this.text = text;
    this.isLegacy = isLegacy;
    this.includesAlt = includesAlt;
  }

  /** The texts that must not be left empty. */
  List<Span> linkTexts() {
    return linkTexts;
  }

  /** The prose in attribute lists that has no quotes around it, and so could be given some. */
  List<Span> bareValues() {
    return bareValues;
  }

  List<Span> quotedValues() {
    return quotedValues;
  }

  /** The links, alternative texts and titles, whether or not they are prose. */
  List<MarkupElement> elements() {
    return elements;
  }

  List<LinkTarget> targets() {
    return targets;
  }

  /** Adds a link whose target ends at its opening bracket. */
  void addLink(int start, Span target, int close) {
    String address = target.of(text.raw());
    addTarget(address, start, LinkTarget.Form.ADDRESS);
    addLabel(start, target.end(), close, address.startsWith("mailto:") ? ',' : '=');
  }

  void addCrossReference(int start, int open, int close) {
    addTarget(text.raw().substring(start + "xref:".length(), open), start, LinkTarget.Form.MACRO);
    addLabel(start, open, close, '=');
  }

  /** Adds {@code <<id,text>>}, given where its closing marks start. */
  void addShortCrossReference(int start, int close) {
    int id = start + "<<".length();
    int comma = Text.skip(text.raw(), id, close, c -> c != ',');
    addTarget(text.raw().substring(id, comma), start, LinkTarget.Form.SHORT);
    int label = Text.skip(text.raw(), Math.min(close, comma + 1), close, Characters::isSpace);
    addEnclosed(start, new Span(label, close), close + ">>".length());
  }

  void addBareAddress(Span address, boolean isLive) {
    addTarget(address.of(text.raw()), address.start(), LinkTarget.Form.ADDRESS);
    boolean isPlain = isLive && text.isAll(Role.TEXT, address.start(), address.end());
    text.take(address.start(), address.end(), isPlain ? Role.ADDRESS : Role.CODE);
  }

  /** Adds a text with markup on both sides that a match may cross. Without text it is an object. */
  void addEnclosed(int start, Span label, int end) {
    if (label.length() == 0) {
      text.take(start, end, Role.OBJECT);
      return;
    }
    text.take(start, label.start(), Role.MARKUP);
    text.take(label.end(), end, Role.MARKUP);
    linkTexts.add(label);
    addElement("a", label);
  }

  void addFootnote(int start, int open, int close) {
    addAside(start, List.of(new Span(open + 1, close)), close + 1);
  }

  /** Adds the older form, {@code footnoteref:[label,text]}. */
  void addLabelledFootnote(int start, int open, int close) {
    int comma = Text.skip(text.raw(), open, close, c -> c != ',');
    addAside(start, List.of(new Span(Math.min(close, comma + 1), close)), close + 1);
  }

  void addImage(int start, int open, int close) {
    addPicture(start, open, close, /* startsWithAlt= */ true);
  }

  void addIcon(int start, int open, int close) {
    addPicture(start, open, close, /* startsWithAlt= */ false);
  }

  private void addPicture(int start, int open, int close, boolean startsWithAlt) {
    List<ListedAttribute> attributes = attributesIn(open, close);
    List<Span> shown = new ArrayList<>(0);
    for (int i = 0; i < attributes.size(); i++) {
      ListedAttribute attribute = attributes.get(i);
      String name =
          i == 0 && startsWithAlt && attribute.name().isEmpty() ? "alt" : attribute.name();
      String value = attribute.value().of(text.raw());
      if (name.equals("link") || name.equals("xref")) {
        addTarget(
            value, start, name.equals("link") ? LinkTarget.Form.ADDRESS : LinkTarget.Form.MACRO);
      } else if (name.equals("alt") || name.equals("title")) {
        addElement(name.equals("alt") ? MarkupElement.ALT : MarkupElement.LABEL, attribute.value());
        if (includesAlt) {
          shown.add(attribute.value());
          noteValue(attribute);
        }
      }
    }
    addAside(start, shown, close + 1);
    text.assign(start, open, Role.OBJECT);
  }

  /** The brackets hold a list only if they hold {@code listSign}; the text then comes first. */
  private void addLabel(int start, int open, int close, char listSign) {
    Span label = new Span(open + 1, close);
    String whole = text.masked(label.start(), label.end());
    List<Span> titles = new ArrayList<>(0);
    if (whole.indexOf(listSign) >= 0) {
      List<ListedAttribute> attributes = attributesIn(open, close);
      ListedAttribute first = attributes.get(0);
      label = first.name().isEmpty() ? first.value() : new Span(open + 1, open + 1);
      // In the older syntax, Asciidoctor reads no list here, and shows quotes as they are.
      if (!isLegacy && first.name().isEmpty()) {
        noteValue(first);
      }
      for (ListedAttribute attribute : attributes) {
        if (includesAlt && attribute.name().equals("title")) {
          titles.add(attribute.value());
          addElement(MarkupElement.LABEL, attribute.value());
          noteValue(attribute);
        }
      }
    } else if (!isLegacy) {
      bareValues.add(label);
    }
    for (String mark : NEW_WINDOW) {
      if (label.length() >= mark.length() && text.startsWith(mark, label.end() - mark.length())) {
        label = new Span(label.start(), label.end() - mark.length());
      }
    }
    if (titles.isEmpty()) {
      addEnclosed(start, label, close + 1);
    } else {
      addEnclosed(start, label, label.end() + 1);
      addAside(label.end(), titles, close + 1);
    }
  }

  /** Adds texts that are not part of the sentence around them. */
  private void addAside(int start, List<Span> texts, int end) {
    int at = start;
    for (Span aside : texts) {
      if (aside.length() > 0) {
        text.take(at, aside.start(), Role.BREAK);
        linkTexts.add(aside);
        at = aside.end();
      }
    }
    text.take(at, end, at == start ? Role.OBJECT : Role.BREAK);
  }

  private void addElement(String name, Span place) {
    elements.add(new MarkupElement(name, place.start(), place.end()));
  }

  private void noteValue(ListedAttribute attribute) {
    Span value = attribute.value();
    (attribute.isQuoted() ? quotedValues : bareValues).add(value);
    for (int at = value.start(); attribute.isQuoted() && at < value.end(); at++) {
      if (text.startsWith("\\\"", at)) {
        text.decode(at, at + 2, "\"");
      }
    }
  }

  private List<ListedAttribute> attributesIn(int open, int close) {
    return ListedAttribute.allIn(text.masked(open + 1, close)).stream()
        .map(attribute -> attribute.shifted(open + 1))
        .toList();
  }

  private void addTarget(String target, int start, LinkTarget.Form form) {
    targets.add(new LinkTarget(target, form, start));
  }
}

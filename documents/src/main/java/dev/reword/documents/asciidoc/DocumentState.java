package dev.reword.documents.asciidoc;

import dev.reword.core.document.IgnoreComments;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.asciidoc.Passage.Kind;
import dev.reword.documents.asciidoc.Passage.Trait;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the parsers of one document's blocks learn and find as they go. For one thread. */
final class DocumentState {
  /** Values that are built of each other could grow without end. */
  private static final int LONGEST_VALUE = 500;

  private final String source;
  private final OutlineCollector outline;
  private final List<Passage> passages = new ArrayList<>();
  private final List<IgnoreComments.Comment> comments = new ArrayList<>();
  private final Map<String, String> attributes = new HashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final ManPage manPage = new ManPage();
  private boolean isLegacy;
  private boolean looksLegacy;

  DocumentState(String source, OutlineCollector outline) {
    this.source = source;
    this.outline = outline;
  }

  OutlineCollector outline() {
    return outline;
  }

  String source() {
    return source;
  }

  List<Passage> passages() {
    return passages;
  }

  List<IgnoreComments.Comment> comments() {
    return comments;
  }

  ManPage manPage() {
    return manPage;
  }

  /** From here on, the inline syntax is that of AsciiDoc.py. */
  void useLegacySyntax() {
    isLegacy = true;
  }

  /** Notes a layout that only files in the older syntax have. */
  void noteLegacyLayout() {
    looksLegacy = true;
  }

  void add(Kind kind, Span content, Span lines, Enclosure enclosure, Set<Trait> own) {
    if (content.length() <= 0) {
      return;
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    traits.addAll(own);
    traits.addAll(enclosure.traits());
    if (isLegacy) {
      traits.add(Trait.LEGACY);
    } else if (looksLegacy) {
      traits.add(Trait.MAYBE_LEGACY);
    }
    passages.add(new Passage(kind, content, lines, enclosure, traits));
  }

  /** Adds lines in which no block can start. Inline markup may span their paragraphs. */
  void addInlineOnly(List<AsciidocLine> lines, Enclosure enclosure) {
    List<AsciidocLine> filled =
        lines.stream()
            .filter(line -> line.kind() != LineKind.BLANK && !line.kind().isPreprocessed())
            .toList();
    if (!filled.isEmpty()) {
      int end = filled.get(filled.size() - 1).end();
      Span content =
          new Span(Text.skip(source, filled.get(0).start(), end, LineSyntax::isBlank), end);
      add(Kind.INLINE_ONLY, content, content, enclosure, Set.of());
    }
  }

  /** Notes text that is no prose, but whose links work. */
  void addLinksIn(Span text) {
    add(Kind.LINKS_ONLY, text, text, Enclosure.NONE, Set.of());
  }

  void addComment(AsciidocLine line) {
    addComment(new Span(line.start() + "//".length(), line.end()), line, line);
  }

  void addComment(Span text, AsciidocLine first, AsciidocLine last) {
    comments.add(new IgnoreComments.Comment(text.of(source), first.start(), last.end()));
  }

  void addId(String id) {
    ids.add(id);
  }

  /** Whether a block or a title has been given this id. */
  boolean definesId(String id) {
    return ids.contains(id);
  }

  /** Reads the first line of an attribute entry. */
  void define(AsciidocLine entry) {
    int colon = source.indexOf(':', entry.start() + 1);
    String written = source.substring(entry.start() + 1, colon);
    String name = Text.lower(written.replace("!", ""));
    if (name.equals("compat-mode")) {
      isLegacy = !written.contains("!");
    }
    attributes.put(name, expand(Text.trim(source.substring(colon + 1, entry.end()))));
  }

  /** The value that the document has last given an attribute; null if it has given none. */
  @Nullable String valueOf(String name) {
    String value = attributes.get(Text.lower(name));
    return value == null || value.length() > LONGEST_VALUE ? null : value;
  }

  /** The text with the values of those attributes that the document has defined so far. */
  String expand(String text) {
    List<TextEdit> values = new ArrayList<>(0);
    for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
      int end = Text.skip(text, at + 1, text.length(), LineSyntax::isNameCharacter);
      String value = text.startsWith("}", end) ? valueOf(text.substring(at + 1, end)) : null;
      if (value != null && values.size() < LONGEST_VALUE) {
        values.add(new TextEdit(at, end + 1, value));
      }
    }
    return TextEdit.splice(text, values);
  }
}

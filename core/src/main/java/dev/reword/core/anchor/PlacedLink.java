package dev.reword.core.anchor;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.SectionLink;
import dev.reword.core.document.TitleLookup;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A link that may point to a heading, with the place where it stands.
 *
 * @param document what reports call its document; empty if that has no name
 * @param line that of its source; in an office file, the number of its paragraph
 * @param path as in {@link SectionLink}
 * @param isWordForWord as in {@link SectionLink}
 * @param lookup that of the language in which it is written
 */
public record PlacedLink(
    String document,
    int line,
    boolean countsParagraphs,
    @Nullable String path,
    String fragment,
    boolean isWordForWord,
    TitleLookup lookup) {
  /** The links of a source that has no byte order mark. Of those that are alike, the first. */
  public static List<PlacedLink> allIn(String source, DocumentReader reader, String document) {
    List<SectionLink> found = reader.sectionLinks(source);
    if (found.isEmpty()) {
      return List.of();
    }
    boolean countsParagraphs = !reader.isSourceTyped();
    IntUnaryOperator lineAt =
        countsParagraphs
            ? new ParagraphNumbers(reader.read(source))::numberAt
            : new Lines(source)::lineAt;
    Set<SectionLink> seen = new HashSet<>();
    List<PlacedLink> links = new ArrayList<>();
    for (SectionLink link : found) {
      if (seen.add(new SectionLink(link.path(), link.fragment(), 0, link.isWordForWord()))) {
        int line = lineAt.applyAsInt(link.start());
        links.add(
            new PlacedLink(
                document,
                line,
                countsParagraphs,
                link.path(),
                link.fragment(),
                link.isWordForWord(),
                reader.titleLookup()));
      }
    }
    return links;
  }

  /** Whether it leads to a title that shares a key with its fragment. */
  boolean fits(String title) {
    return !isWordForWord || Text.lower(plain(fragment)).equals(Text.lower(plain(title)));
  }

  /** Whether it names a title in the way that reaches a heading with an id of its own. */
  boolean quotes(String title) {
    return lookup == TitleLookup.FIRST_IN_SAME_CASE && plain(fragment).equals(plain(title));
  }

  static String plain(String text) {
    return Text.trim(Text.singleSpaced(text));
  }

  /** Such as {@code guide.md:12}, {@code line 12} or {@code paragraph 3}. */
  public String place() {
    if (countsParagraphs) {
      return "paragraph " + line + (document.isEmpty() ? "" : " of " + document);
    }
    return (document.isEmpty() ? "line " : document + ":") + line;
  }

  /** Whether its path is an address with a host, such as {@code https://example.org/a}. */
  public boolean namesHost() {
    if (path == null) {
      return false;
    }
    int scheme = Text.skip(path, 0, path.length(), Characters::isAsciiLetter);
    return path.startsWith("//") || path.startsWith("://", scheme);
  }
}

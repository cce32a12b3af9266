package dev.reword.documents.html;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.HtmlElements;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Span;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Adds a block for each attribute that readers see, if {@link ExtraText#ALT} is asked for. An
 * outline has the alternative text in any case. For one thread.
 */
final class HtmlAttributeReader {
  private final CollectedProse prose;
  private final String html;
  private final int shift;
  private final HtmlWriter syntax;
  private final HtmlText decoder = new HtmlText();

  /** The parser makes several elements of one tag where it mends a link that is left open. */
  private final Set<Integer> tagsRead = new HashSet<>();

  /** For HTML whose offsets, plus {@code shift}, are offsets in the source. */
  HtmlAttributeReader(CollectedProse prose, String html, int shift, HtmlWriter syntax) {
    this.prose = prose;
    this.html = html;
    this.shift = shift;
    this.syntax = syntax;
  }

  /** Reads the start tag at a place in the HTML, given the zones and the language around it. */
  void read(Span place, Set<Zone> zones, String language) {
    if (!prose.needsAttributes()
        || !html.startsWith("<", place.start())
        || !tagsRead.add(place.start())) {
      return;
    }
    StartTag tag = StartTag.at(html, place);
    Function<String, @Nullable String> attributes =
        name -> {
          StartTag.Value value = tag.values().get(name);
          return value == null ? null : value.place().of(html);
        };
    if (HtmlAttributes.areLiteral(attributes, zones)) {
      return;
    }
    tag.values()
        .forEach(
            (name, value) -> {
              if (HtmlAttributes.isProse(tag.name(), name, value.place().of(html))) {
                add(name, value, HtmlElements.languageInside(attributes, language));
              }
            });
  }

  private void add(String attribute, StartTag.Value value, String language) {
    Span place = value.place();
    // In <img alt=logo/> the author means the slash to close the tag.
    if (value.quote().isEmpty() && html.startsWith("/>", place.end() - 1)) {
      return;
    }
    BlockBuilder block = new BlockBuilder(prose.source());
    decoder.add(html, place, Parser.unescapeEntities(place.of(html), true), shift, block);
    block.markLanguage(0, language);
    if (block.hasProse()) {
      Span inSource = new Span(place.start() + shift, place.end() + shift);
      prose.addAttribute(
          attribute,
          inSource,
          block.build(new HtmlAttributeWriter(inSource, value.quote(), syntax)));
    }
  }
}

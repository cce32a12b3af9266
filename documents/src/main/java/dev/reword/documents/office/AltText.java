package dev.reword.documents.office;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Span;
import dev.reword.documents.outline.OutlineCollector;
import dev.reword.documents.xml.XmlAttributeText;
import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Collects the alternative text of the drawings in a part of a Word or PowerPoint file, and the
 * tips of its links. For one thread.
 */
public final class AltText {
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of(
          "docPr", List.of("descr", "title"),
          "cNvPr", List.of("descr", "title"),
          "shape", List.of("alt"),
          "hyperlink", List.of("tooltip"),
          "hlinkClick", List.of("tooltip"));

  /** Where the author gives no text, the program puts in the name or path of the picture's file. */
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)^[a-z]:\\\\|\\.(png|jpe?g|gif|bmp|tiff?|svg|[ew]mf|webp|eps|pdf)$");

  private final String source;
  private final boolean isWanted;
  private final OutlineCollector outline;
  private final List<Block> blocks = new ArrayList<>();

  /** Word repeats the texts of a drawing on the picture that it holds. */
  private final Set<String> textsOfDrawing = new HashSet<>();

  public AltText(String source, Set<ExtraText> extra, OutlineCollector outline) {
    this.outline = outline;
    this.source = source;
    this.isWanted = extra.contains(ExtraText.ALT);
  }

  public static boolean isFileName(String text) {
    return FILE_NAME.matcher(text).find();
  }

  /** Looks at a start tag. */
  public void read(XmlScanner xml, boolean inFallback) {
    List<String> names = isWanted ? ATTRIBUTES.get(xml.localName()) : null;
    if (names == null) {
      return;
    }
    boolean startsDrawing = xml.localName().equals("docPr");
    if (startsDrawing) {
      textsOfDrawing.clear();
    }
    xml.attributePlaces()
        .forEach(
            (name, value) -> {
              if (names.contains(name.substring(name.indexOf(':') + 1))) {
                String text = value.of(source);
                boolean isRepeated =
                    xml.localName().equals("cNvPr") && textsOfDrawing.contains(text);
                boolean isTip = names.contains("tooltip");
                outline.add(
                    isTip ? MarkupElement.LABEL : MarkupElement.ALT, value.start(), value.end());
                add(value, inFallback || isRepeated);
                if (startsDrawing) {
                  textsOfDrawing.add(text);
                }
              }
            });
  }

  private void add(Span value, boolean isCopy) {
    BlockBuilder block = XmlAttributeText.read(source, value);
    if (isCopy) {
      block.mark(0, Zone.FALLBACK_COPY);
    }
    if (block.hasProse() && !isFileName(value.of(source))) {
      blocks.add(block.build(XmlAttributeText.WRITER));
    }
  }

  public List<Block> blocks() {
    return blocks;
  }
}

package dev.reword.documents.office;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlElementText;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the paragraphs of DrawingML: those of slides, SmartArt and charts. A chart's formulas and
 * cached cell values stand outside any paragraph, and so are not read.
 */
public record DrawingTextReader(Set<ExtraText> extra) implements DocumentReader, MarkupWriter {
  public static final DrawingTextReader INSTANCE = new DrawingTextReader(Set.of());

  private static final Set<String> TITLES = Set.of("title", "ctrTitle");

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new DrawingTextReader(extra);
  }

  @Override
  public Document read(String source) {
    return new Document(new Reading(source).blocks(), IgnoreComments.NONE);
  }

  @Override
  public boolean isSourceTyped() {
    return false;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    List<TextEdit> edits = XmlElementText.WRITER.write(block, changes);
    // A run of a drawing cannot hold a line break.
    boolean breaksLine =
        edits != null
            && edits.stream().anyMatch(edit -> Text.any(edit.text(), Characters::isLineBreak));
    return breaksLine ? null : edits;
  }

  /** The properties of a run. Its link is the id of a relationship, or empty. */
  private record RunProperties(boolean isCode, String link) {
    static final RunProperties PLAIN = new RunProperties(false, "");
  }

  private final class Reading {
    private final String source;
    private final XmlScanner xml;
    private final AltText altText;
    private final List<Block> blocks = new ArrayList<>();
    private int fallbacks;
    private boolean inTitle;

    Reading(String source) {
      this.source = source;
      this.xml = new XmlScanner(source);
      this.altText = new AltText(source, extra);
    }

    List<Block> blocks() {
      while (xml.next()) {
        if (xml.step() == XmlScanner.Step.START) {
          altText.read(xml, fallbacks > 0);
          switch (xml.localName()) {
            case "p" -> add(paragraph());
            case "ph" -> inTitle = TITLES.contains(xml.attributes().getOrDefault("type", ""));
            case "Fallback" -> fallbacks++;
            default -> {}
          }
        } else if (xml.step() == XmlScanner.Step.END) {
          inTitle &= !xml.localName().equals("sp");
          fallbacks -= xml.localName().equals("Fallback") ? 1 : 0;
        }
      }
      blocks.addAll(altText.blocks());
      return blocks;
    }

    private void add(BlockBuilder block) {
      if (inTitle) {
        block.mark(0, Zone.HEADING);
      }
      if (fallbacks > 0) {
        block.mark(0, Zone.FALLBACK_COPY);
      }
      if (block.hasProse()) {
        blocks.add(block.build(DrawingTextReader.this));
      }
    }

    /** Reads from the start tag of a paragraph to its end tag. */
    private BlockBuilder paragraph() {
      BlockBuilder block = new BlockBuilder(source);
      RunProperties run = RunProperties.PLAIN;
      String link = "";
      int linkStart = 0;
      while (nextWithin("p")) {
        switch (xml.step() == XmlScanner.Step.START ? xml.localName() : "") {
          case "r" -> run = RunProperties.PLAIN;
          case "rPr" -> run = runProperties();
          case "t" -> {
            if (!run.link.equals(link)) {
              endLink(link, linkStart, block);
              link = run.link;
              linkStart = block.length();
            }
            addText(run, block);
          }
          case "br" -> block.addBreak(' ');
          // The program fills a field in; the other two hold a formula.
          case "fld", "m", "AlternateContent" -> {
            block.addObject();
            xml.skipElement();
          }
          default -> {}
        }
      }
      endLink(link, linkStart, block);
      return block;
    }

    private static void endLink(String link, int start, BlockBuilder block) {
      if (!link.isEmpty()) {
        block.markLink(start);
      }
    }

    private RunProperties runProperties() {
      boolean isCode = false;
      String link = "";
      while (nextWithin("rPr")) {
        if (xml.step() == XmlScanner.Step.START && xml.localName().equals("latin")) {
          // Drawings have no named styles, so only its font shows that a run is code.
          isCode = StyleNames.isCodeFont(xml.attributes().getOrDefault("typeface", ""));
        } else if (xml.step() == XmlScanner.Step.START && xml.localName().equals("hlinkClick")) {
          // A jump to the next slide or the like has an action in place of an id.
          Map<String, String> attributes = xml.attributes();
          link = attributes.getOrDefault("id", "") + attributes.getOrDefault("action", "");
          altText.read(xml, fallbacks > 0);
        }
      }
      return new RunProperties(isCode, link);
    }

    private void addText(RunProperties run, BlockBuilder block) {
      while (xml.next() && xml.step() != XmlScanner.Step.END) {
        if (xml.step() == XmlScanner.Step.TEXT && !run.isCode) {
          block.addSource(
              xml.start(), xml.end(), XmlText.decodings(source, xml.start(), xml.end()));
        } else {
          block.addObject();
        }
      }
    }

    private boolean nextWithin(String element) {
      return xml.next() && !(xml.step() == XmlScanner.Step.END && xml.localName().equals(element));
    }
  }
}

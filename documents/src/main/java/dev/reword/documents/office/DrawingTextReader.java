package dev.reword.documents.office;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.document.Zone;
import dev.reword.documents.outline.OutlineCollector;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the paragraphs of DrawingML: those of slides, SmartArt and charts. A chart's formulas and
 * cached cell values stand outside any paragraph, and so are not read.
 */
public record DrawingTextReader(Set<ExtraText> extra) implements DocumentReader {
  public static final DrawingTextReader INSTANCE = new DrawingTextReader(Set.of());

  private static final Set<String> TITLES = Set.of("title", "ctrTitle");

  /** How a character that XML cannot hold is written, such as a vertical tab. */
  private static final Pattern ESCAPED_CONTROL = Pattern.compile("_x00[01]\\p{XDigit}_");

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new DrawingTextReader(extra);
  }

  @Override
  public Document read(String source) {
    OutlineCollector outline = OutlineCollector.of(extra);
    List<Block> blocks = new Reading(source, outline).blocks();
    return new Document(
        blocks, IgnoreComments.NONE, SourceLayout.FREE, outline.build(source, blocks));
  }

  @Override
  public boolean isSourceTyped() {
    return false;
  }

  /** The properties of a run. Its link is the id of a relationship, or empty. */
  private record RunProperties(boolean isCode, String link) {
    static final RunProperties PLAIN = new RunProperties(false, "");
  }

  private final class Reading {
    private final String source;
    private final XmlScanner xml;
    private final AltText altText;
    private final OutlineCollector outline;
    private final List<Block> blocks = new ArrayList<>();
    private final NavigableMap<Integer, Integer> cdataEnds = new TreeMap<>();
    private int fallbacks;
    private boolean inTitle;

    /** Whether the paragraph asks for a bullet itself. Those of a layout are not known. */
    private boolean hasBullet;

    Reading(String source, OutlineCollector outline) {
      this.outline = outline;
      this.source = source;
      this.xml = new XmlScanner(source);
      this.altText = new AltText(source, extra, outline);
    }

    List<Block> blocks() {
      while (xml.next()) {
        if (xml.step() == XmlScanner.Step.START) {
          altText.read(xml, fallbacks > 0);
          switch (xml.localName()) {
            case "p" -> add(xml.start(), paragraph());
            case "tc" -> outline.open("td", "", xml.start());
            case "ph" -> inTitle = TITLES.contains(xml.attributes().getOrDefault("type", ""));
            case "Fallback" -> fallbacks++;
            default -> {}
          }
        } else if (xml.step() == XmlScanner.Step.END) {
          if (outline.isWanted() && xml.localName().equals("tc")) {
            outline.close("td", xml.end());
          }
          inTitle &= !xml.localName().equals("sp");
          fallbacks -= xml.localName().equals("Fallback") ? 1 : 0;
        }
      }
      blocks.addAll(altText.blocks());
      return blocks;
    }

    private void add(int start, BlockBuilder block) {
      if (hasBullet) {
        outline.add("li", start, xml.end());
      }
      hasBullet = false;
      if (inTitle) {
        outline.add("h1", start, xml.end());
        block.mark(0, Zone.HEADING);
      }
      if (fallbacks > 0) {
        block.mark(0, Zone.FALLBACK_COPY);
      }
      if (block.hasProse()) {
        blocks.add(block.build(new DrawingTextWriter(cdataEnds)));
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
          case "buChar", "buAutoNum", "buBlip" -> hasBullet = true;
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
          addCharacters(xml.start(), xml.end(), block);
        } else if (isClosedCdata() && !run.isCode) {
          int start = xml.start() + XmlText.CDATA_START.length();
          int end = xml.end() - XmlText.CDATA_END.length();
          cdataEnds.put(start, end);
          addCharacters(start, end, block);
        } else {
          block.addObject();
        }
      }
    }

    private boolean isClosedCdata() {
      return xml.step() == XmlScanner.Step.CDATA && xml.end() < source.length();
    }

    private void addCharacters(int start, int end, BlockBuilder block) {
      int copied = start;
      for (Matcher control = ESCAPED_CONTROL.matcher(source).region(start, end); control.find(); ) {
        addStretch(copied, control.start(), block);
        block.addBreak(' ');
        copied = control.end();
      }
      addStretch(copied, end, block);
    }

    private void addStretch(int start, int end, BlockBuilder block) {
      boolean isLiteral = xml.step() == XmlScanner.Step.CDATA;
      if (start < end) {
        block.addSource(start, end, isLiteral ? List.of() : XmlText.decodings(source, start, end));
      }
    }

    private boolean nextWithin(String element) {
      return xml.next() && !(xml.step() == XmlScanner.Step.END && xml.localName().equals(element));
    }
  }
}

package dev.reword.documents.docx;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.document.Zone;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.office.AltText;
import dev.reword.documents.outline.OutlineCollector;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the paragraphs of a part. A paragraph's text runs on across its runs. */
record DocxPartReader(DocxStyles styles, Set<ExtraText> extra)
    implements DocumentReader, MarkupWriter {
  private static final Pattern HYPHEN_TAG = Pattern.compile("</?((?:[\\w.-]+:)?)noBreakHyphen");

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new DocxPartReader(styles, extra);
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

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (!XmlText.canMake(changes, block)) {
      return null;
    }
    List<TextEdit> edits = EditPlacement.of(block, changes);
    edits.replaceAll(edit -> edit.withText(asXml(edit, block.source())));
    return edits;
  }

  /** A no-break hyphen is an element of its own, so text in its place needs one too. */
  private static String asXml(TextEdit edit, String source) {
    String text = HtmlEscaper.escape(edit.text());
    Matcher hyphen = HYPHEN_TAG.matcher(source);
    int tagBefore = Math.max(0, source.lastIndexOf('<', edit.start() - 1));
    boolean atHyphen =
        hyphen.region(edit.start(), source.length()).lookingAt()
            || hyphen.region(tagBefore, source.length()).lookingAt();
    return atHyphen && !text.isEmpty()
        ? "<%1$st%2$s>%3$s</%1$st>".formatted(hyphen.group(1), RunWriter.PRESERVE, text)
        : text;
  }

  /** A paragraph that is open. Those of a text box lie inside another. */
  private static final class Paragraph {
    final BlockBuilder block;
    @Nullable Zone style;
    boolean inCode;
    boolean isDropCap;
    int linkStart;
    int start;

    /** Its name in the outline; empty for an ordinary paragraph. */
    String element = "";

    Paragraph(String source) {
      block = new BlockBuilder(source);
    }
  }

  private final class Reading {
    private final String source;
    private final XmlScanner xml;
    private final AltText altText;
    private final OutlineCollector outline;
    private final List<Block> blocks = new ArrayList<>();
    private final Deque<Paragraph> open = new ArrayDeque<>();

    /** For each open field, whether its code is still being read. */
    private final Deque<Boolean> fields = new ArrayDeque<>();

    private String prefix = "";
    private boolean inText;
    private int fallbacks;

    /** Word keeps a drop cap in a paragraph of its own, whose text the next one goes on with. */
    private @Nullable Paragraph dropCap;

    Reading(String source, OutlineCollector outline) {
      this.outline = outline;
      this.source = source;
      this.xml = new XmlScanner(source);
      this.altText = new AltText(source, extra, outline);
    }

    List<Block> blocks() {
      open.push(new Paragraph(source));
      boolean more = xml.next();
      while (more && xml.step() != XmlScanner.Step.START) {
        more = xml.next();
      }
      prefix = xml.name().substring(0, xml.name().indexOf(':') + 1);
      while (xml.next()) {
        if (xml.step() == XmlScanner.Step.START) {
          altText.read(xml, fallbacks > 0);
          if (outline.isWanted()) {
            enterInOutline(open.element());
          }
          enter(open.element());
        } else if (xml.step() == XmlScanner.Step.END) {
          leave(open.element());
        } else if (inText) {
          addText(open.element());
        }
      }
      blocks.addAll(altText.blocks());
      return blocks;
    }

    /** Word's own elements by their local names, and others with a colon in front. */
    private String name() {
      return xml.name().equals(prefix + xml.localName()) ? xml.localName() : ":" + xml.localName();
    }

    private void enter(Paragraph paragraph) {
      switch (name()) {
        case "p" -> open.push(nextParagraph());
        case "framePr" ->
            paragraph.isDropCap = !xml.attributes().getOrDefault("dropCap", "none").equals("none");
        case "r" -> paragraph.inCode = false;
        case "t" -> inText = true;
        case "pStyle" -> paragraph.style = styles.zoneOf(xml.attributes().getOrDefault("val", ""));
        case "rStyle" ->
            paragraph.inCode =
                styles.zoneOf(xml.attributes().getOrDefault("val", "")) == Zone.OPAQUE;
        case "hyperlink" -> paragraph.linkStart = paragraph.block.length();
        case "del", "moveFrom", "tabs", "rPrChange", "pPrChange" -> xml.skipElement();
        case "tab", "ptab", "br", "cr", "footnoteReference", "endnoteReference" ->
            paragraph.block.addBreak(' ');
        case "noBreakHyphen" -> addHyphen(paragraph);
        case "sym", "drawing", "pict", "object" -> paragraph.block.addObject();
        case "fldChar" -> followField(paragraph);
        case ":oMath" -> {
          paragraph.block.addObject();
          xml.skipElement();
        }
        case ":Fallback" -> fallbacks++;
        default -> {}
      }
    }

    private void enterInOutline(Paragraph paragraph) {
      switch (name()) {
        case "tc" -> outline.open("td", "", xml.start());
        case "pStyle" ->
            paragraph.element = styles.elementOf(xml.attributes().getOrDefault("val", ""));
        case "numId" -> {
          // A numbered heading is no item, and the id 0 takes the numbering of a style away.
          if (!paragraph.element.startsWith("h")) {
            paragraph.element = "0".equals(xml.attributes().get("val")) ? "" : "li";
          }
        }
        default -> {}
      }
    }

    private Paragraph nextParagraph() {
      Paragraph next = dropCap != null ? dropCap : new Paragraph(source);
      next.start = dropCap != null ? next.start : xml.start();
      dropCap = null;
      next.isDropCap = false;
      next.style = null;
      return next;
    }

    private void addHyphen(Paragraph paragraph) {
      int start = xml.start();
      xml.skipElement();
      if (paragraph.inCode || fields.contains(true)) {
        paragraph.block.addObject();
      } else {
        paragraph.block.addDecoded("\u2011", start, xml.end());
      }
    }

    private void followField(Paragraph paragraph) {
      String type = xml.attributes().getOrDefault("fldCharType", "");
      if (!type.equals("begin")) {
        fields.poll();
      }
      if (!type.equals("end")) {
        fields.push(type.equals("begin"));
      }
      if (paragraph.block.length() > 0 && !type.equals("separate")) {
        paragraph.block.addBreak(' ');
      }
    }

    private void leave(Paragraph paragraph) {
      inText = false;
      if (name().equals("hyperlink") && paragraph.linkStart < paragraph.block.length()) {
        paragraph.block.markLink(paragraph.linkStart);
      } else if (outline.isWanted() && name().equals("tc")) {
        outline.close("td", xml.end());
      } else if (name().equals(":Fallback")) {
        fallbacks--;
      } else if (name().equals("p")
          && open.size() > 1
          && paragraph.isDropCap
          && isBeforeParagraph()) {
        dropCap = open.pop();
      } else if (name().equals("p") && open.size() > 1) {
        BlockBuilder block = open.pop().block;
        if (!paragraph.element.isEmpty()) {
          outline.add(paragraph.element, paragraph.start, xml.end());
        }
        if (paragraph.style != null) {
          block.mark(0, paragraph.style);
        }
        if (fallbacks > 0) {
          block.mark(0, Zone.FALLBACK_COPY);
        }
        if (block.hasProse()) {
          blocks.add(block.build(DocxPartReader.this));
        }
      }
    }

    private boolean isBeforeParagraph() {
      XmlScanner ahead = xml.copy();
      while (ahead.next()) {
        if (ahead.step() == XmlScanner.Step.START && ahead.localName().startsWith("bookmark")) {
          ahead.skipElement();
        } else if (ahead.step() != XmlScanner.Step.TEXT) {
          return ahead.step() == XmlScanner.Step.START && ahead.name().equals(prefix + "p");
        }
      }
      return false;
    }

    private void addText(Paragraph paragraph) {
      if (paragraph.inCode || xml.step() != XmlScanner.Step.TEXT || fields.contains(true)) {
        paragraph.block.addObject();
      } else {
        paragraph.block.addSource(
            xml.start(), xml.end(), XmlText.decodings(source, xml.start(), xml.end()));
      }
    }
  }
}

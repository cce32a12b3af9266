package dev.reword.documents.pptx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.document.Zone;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.RewrittenArchive;
import dev.reword.documents.office.DrawingTextReader;
import dev.reword.documents.parts.ProseView;
import dev.reword.formats.TestRewriter;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PptxTest {
  private static final TestRewriter RULE = TestRewriter.replacing("log file", "R&D");
  private static final String SLIDE = "ppt/slides/slide1.xml";
  private static final String PARAGRAPH =
      "<a:p><a:r><a:rPr b='1'/><a:t>log </a:t></a:r><a:r><a:t>file</a:t></a:r></a:p>";
  private static final String EDITED =
      "<a:p><a:r><a:rPr b='1'/><a:t>R&amp;D</a:t></a:r><a:r><a:t></a:t></a:r></a:p>";

  private static String rewritten(String slide, TestRewriter rule) throws IOException {
    return new RewrittenArchive(Pptx.open(ZipFiles.of(SLIDE, slide), false), rule).entry(SLIDE);
  }

  @ParameterizedTest
  @CsvSource({
    "ppt/slides/slide1.xml, true",
    "ppt/notesSlides/notesSlide1.xml, true",
    "ppt/diagrams/data1.xml, true",
    "ppt/diagrams/drawing1.xml, true",
    "ppt/charts/chart1.xml, true",
    "ppt/diagrams/data2.xml, false",
    "ppt/diagrams/layout1.xml, false",
    "ppt/slideMasters/slideMaster1.xml, false",
    "ppt/slideLayouts/slideLayout1.xml, false",
    "ppt/notesMasters/notesMaster1.xml, false"
  })
  void editsSlidesButNotWhatTheyAreMadeFrom(String name, boolean isProse) throws IOException {
    byte[] pptx =
        ZipFiles.of(
            "ppt/presentation.xml",
            "",
            "ppt/slideLayouts/slideLayout2.xml",
            "",
            "ppt/slideLayouts/_rels/slideLayout2.xml.rels",
            "<Relationship Id='r' Target='../diagrams/data2.xml'/>",
            name,
            PARAGRAPH);

    assertThat(new RewrittenArchive(Pptx.open(pptx, false), RULE).entry(name))
        .isEqualTo(isProse ? EDITED : PARAGRAPH);
  }

  @Test
  void readsSlidesInTheOrderOfTheShowEachWithItsNotes() throws IOException {
    byte[] pptx =
        ZipFiles.of(
            "[Content_Types].xml",
            "<Override PartName='/s.xml' ContentType='x.presentationml.slide+xml'/>",
            "ppt/presentation.xml",
            "<p:sldId r:id='b' id='256'/><p:sldId id='257' r:id='a'/>",
            "ppt/_rels/presentation.xml.rels",
            "<Relationship Id='a' Target='slides/slide1.xml'/><Relationship Id='b' Target='/s.xml'/>",
            SLIDE,
            "",
            "s.xml",
            "",
            "_rels/s.xml.rels",
            "<Relationship Id='n' Target='ppt/notesSlides/notesSlide1.xml'/>",
            "ppt/notesSlides/notesSlide1.xml",
            "");
    List<String> names = new ArrayList<>();
    Pptx.open(pptx, false).forEachPart(part -> names.add(part.name()));

    assertThat(names).containsExactly("s.xml", "ppt/notesSlides/notesSlide1.xml", SLIDE);
  }

  @Test
  void findsPartsInAnyCaseAndSlidesWithoutATypeOfTheirOwn() throws IOException {
    byte[] pptx =
        ZipFiles.of(
            "[content_types].xml",
            "<Override PartName='/My%20Notes.xml' ContentType='x.presentationml.notesSlide+xml'/>",
            "ppt/presentation.xml",
            "<p:sldId r:id='a'/><p:sldId r:id='lost'/>",
            "ppt/_rels/Presentation.xml.rels",
            "<Relationship Id='a' Target='First.sld'/>",
            "ppt/first.sld",
            "",
            "my notes.xml",
            "");
    List<String> names = new ArrayList<>();
    Pptx.open(pptx, false).forEachPart(part -> names.add(part.name()));

    assertThat(names).containsExactly("ppt/first.sld", "my notes.xml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          journal | <![CDATA[<a> &amp; log file]]> | <![CDATA[<a> &amp; journal]]>
          R&D | <![CDATA[the log ]]>file | <![CDATA[the ]]>R&amp;D<![CDATA[]]>
          R&D | <![CDATA[the ]]>log file | <![CDATA[the ]]>R&amp;D
          a]] | <![CDATA[log file>]]> | <![CDATA[]]>a]]<![CDATA[>]]>
          journal | a_x000B_log file_x000D_ | a_x000B_journal_x000D_
          """)
  void readsCdataAndEscapedControls(String replacement, String before, String after)
      throws IOException {
    String slide = "<a:p><a:r><a:t>%s</a:t></a:r></a:p>";
    TestRewriter rule = TestRewriter.replacing("log file", replacement);
    List<String> shown = new ArrayList<>();
    Pptx.open(ZipFiles.of(SLIDE, slide.formatted(before)), false)
        .forEachPart(
            part -> {
              ProseView view = new ProseView(part);
              List<TextEdit> edits = rule.engine().rewrite(part.text(), part.reader(), 0).edits();
              view.shown(edits).forEach(edit -> shown.add(edit.text()));
            });

    assertThat(rewritten(slide.formatted(before), rule)).isEqualTo(slide.formatted(after));
    assertThat(String.join("", shown)).isEqualTo(replacement);
  }

  @Test
  void leavesNoLinkWithoutText() throws IOException {
    String slide =
        PARAGRAPH.replace("<a:t>file", "<a:rPr><a:hlinkClick r:id='x'/></a:rPr><a:t>file");

    assertThat(rewritten(slide, RULE)).isEqualTo(slide);
  }

  @Test
  void takesTheTitleOfASlideForAHeading() {
    String slide =
        "<p:sp><p:ph type='title'/>" + PARAGRAPH + "</p:sp><p:sp>" + PARAGRAPH + "</p:sp>";

    assertThat(DrawingTextReader.INSTANCE.read(slide).blocks())
        .extracting(block -> block.isIn(Zone.HEADING, 0))
        .containsExactly(true, false);
  }

  @Test
  void editsAltTextOnlyOnRequest() throws IOException {
    String slide =
        "<p:cNvPr name='log file' descr=\"The §\" title='§'><a:hlinkClick tooltip='§'/></p:cNvPr>"
            + "<p:cNvPr descr='C:\\My log file\\a' title='The log file 2.PNG'/>";
    String before = slide.replace("§", "log file");

    assertThat(rewritten(before, RULE)).isEqualTo(before);
    assertThat(rewritten(before, TestRewriter.replacing("log file", "R&D", "alt")))
        .isEqualTo(slide.replace("§", "R&amp;D"));
  }

  @Test
  void makesNoEditWhenChangesAreToBeTracked() throws IOException {
    byte[] pptx = ZipFiles.of(SLIDE, PARAGRAPH);
    RewrittenArchive result = new RewrittenArchive(Pptx.open(pptx, true), RULE);

    assertThat(result.bytes()).isEqualTo(pptx);
    assertThat(result.warnings()).singleElement().asString().contains("cannot track changes");
  }

  @Test
  void refusesWhatItMustNotChange() throws IOException {
    assertRefused(ZipFiles.of("word/document.xml", PARAGRAPH), "it is not a PPTX file");
    assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF}, "it is encrypted");
    assertRefused(ZipFiles.of(SLIDE, " ".repeat(40 << 20)), "it unpacks to more than the limit");
    assertRefused(
        ZipFiles.of(SLIDE, PARAGRAPH, "_xmlsignatures/sig1.xml", ""), "it is digitally signed");
  }

  private static void assertRefused(byte[] pptx, String reason) {
    assertThatThrownBy(() -> new RewrittenArchive(Pptx.open(pptx, false), RULE))
        .hasMessageStartingWith(reason);
  }

  /** Slides in which a section sign stands for a phrase of prose. */
  @Provide
  Arbitrary<String> slides() {
    Arbitrary<String> runs =
        Arbitraries.of(
            "<a:r><a:t>§, </a:t></a:r>",
            "<a:r><a:rPr><a:latin typeface='Monotype Corsiva'/></a:rPr><a:t>&lt;the §&gt; </a:t></a:r>",
            "<a:r><a:rPr><a:hlinkClick r:id='x' tooltip='log file'/></a:rPr><a:t>§. </a:t></a:r>",
            "<a:r><a:rPr><a:latin typeface='Courier New'/></a:rPr><a:t>log file </a:t></a:r>",
            "<a:r><a:t>log </a:t></a:r><a:br><a:rPr/></a:br><a:r><a:t>file </a:t></a:r>",
            "<a:r><a:t/></a:r>",
            "<a:fld type='datetime'><a:rPr/><a:t>log file</a:t></a:fld>",
            "<a14:m><m:r><m:t>log file</m:t></m:r></a14:m>");
    Arbitrary<String> shapes =
        Arbitraries.of(
            "<p:sp><p:cNvPr name='log file' descr='log file'/><p:txBody><a:p>%s</a:p></p:txBody></p:sp>",
            "<p:grpSp><p:sp><p:ph type='title'/><a:p><a:pPr/>%s<a:endParaRPr/></a:p></p:sp></p:grpSp>",
            "<a:tbl><a:tr><a:tc><a:txBody><a:p/><a:p>%s</a:p></a:txBody></a:tc></a:tr></a:tbl>",
            "<mc:AlternateContent><mc:Choice><a:p>%1$s</a:p></mc:Choice><mc:Fallback><a:p>%1$s</a:p></mc:Fallback></mc:AlternateContent>");
    return Combinators.combine(shapes, runs.list().ofMaxSize(6))
        .as((shape, list) -> shape.formatted(String.join("", list)))
        .list()
        .ofMaxSize(5)
        .map(list -> "<p:sld>" + String.join("\r\n", list) + "</p:sld>");
  }

  @Property(seed = "1", tries = 300)
  void rewritesAllProseAndNothingElse(
      @ForAll("slides") String slide, @ForAll @IntRange(min = 2, max = 8) int cut)
      throws IOException {
    String newRun = "</a:t></a:r><a:r><a:rPr i='1'/><a:t>";
    String phrase = new StringBuilder("log file").insert(cut, newRun).toString();

    assertThat(rewritten(slide.replace("§", phrase), RULE))
        .isEqualTo(slide.replace("§", "R&amp;D" + newRun));
  }
}

package dev.reword.documents.odt;

import static dev.reword.documents.odt.OdtSamples.READER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Scope;
import dev.reword.core.text.Characters;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.RewrittenArchive;
import dev.reword.formats.TestRewriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class OdtPropertiesTest {
  @Provide
  Arbitrary<String> paragraphs() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "a",
            "bc",
            "&amp;",
            " ",
            " ",
            "  ",
            "\n ",
            "&#32;",
            "<text:s/>",
            "<text:s text:c='3'/>",
            "<text:tab/>",
            "<text:line-break/>",
            "<text:date>d</text:date>",
            "<text:bookmark/>",
            "</text:span><text:span>",
            "</text:span><text:span>");
    return pieces
        .list()
        .ofMaxSize(14)
        .map(list -> "<text:p><text:span>" + String.join("", list) + "z</text:span></text:p>");
  }

  @Property(seed = "1", tries = 5000)
  void showsExactlyTheTextThatWasWritten(@ForAll("paragraphs") String source, @ForAll long seed)
      throws IOException {
    Block block = READER.read(source).blocks().get(0);
    String shown = OdtSamples.shownIn(source);
    assertThat(block.text()).isEqualTo(shown.replace('\n', ' ').replace('#', Characters.OBJECT));

    List<BlockEdit> changes = randomChanges(block, new Random(seed));
    String written = TextEdit.splice(source, block.write(changes));

    List<TextEdit> expected =
        changes.stream().map(edit -> new TextEdit(edit.start(), edit.end(), edit.text())).toList();
    assertThat(OdtSamples.shownIn(written)).as(written).isEqualTo(TextEdit.splice(shown, expected));
  }

  private static List<BlockEdit> randomChanges(Block block, Random random) {
    List<String> texts = List.of("", "", "", " ", "x", " x", "x ", "x  y", "\t", "\n x", "<");
    List<BlockEdit> changes = new ArrayList<>();
    Scope.PROSE.forEachRun(
        block,
        run -> {
          for (int at = run.start() + random.nextInt(3); at < run.end(); at += random.nextInt(3)) {
            int end = Math.min(run.end(), at + random.nextInt(4));
            BlockEdit.Position position =
                at > run.start() ? BlockEdit.Position.PLAIN : BlockEdit.Position.LEADING;
            String text = texts.get(random.nextInt(texts.size()));
            changes.add(
                new BlockEdit(
                    at, end, text, at == end ? position : BlockEdit.Position.PLAIN, null));
            at = at == end ? end + 1 : end;
          }
        });
    return changes;
  }

  /** Bodies in which a section sign stands for a word of prose. */
  @Provide
  Arbitrary<String> bodies() {
    return body(2);
  }

  private static Arbitrary<String> body(int depth) {
    Arbitrary<String> inline =
        Arbitraries.of(
            "§",
            "and",
            "<text:s/>§<text:tab/>",
            "<text:span>§</text:span>",
            "<text:line-break/>§",
            "<text:a xlink:href='#file'>§</text:a>",
            "<text:file-name>file</text:file-name>",
            "<text:bookmark text:name='file'/>",
            "<text:span text:style-name='Source_Text'>file</text:span>");
    if (depth > 0) {
      Arbitrary<String> holders =
          Arbitraries.of(
              "<text:note><text:note-citation>file</text:note-citation><text:note-body>%s</text:note-body></text:note>",
              "<office:annotation><dc:creator>file</dc:creator>%s</office:annotation>",
              "<draw:frame draw:name='file'><draw:text-box>%s</draw:text-box></draw:frame>");
      Arbitrary<String> nested =
          Combinators.combine(holders, body(depth - 1)).as(String::formatted);
      inline = Arbitraries.oneOf(inline, inline, inline, nested);
    }
    Arbitrary<String> blocks =
        Arbitraries.of(
            "<text:p>%s</text:p>",
            "<text:h>%s</text:h>",
            "<text:list><text:list-item><text:p>%s</text:p></text:list-item></text:list>",
            "<table:table table:name='file'><table:table-cell><text:p>%s</text:p></table:table-cell></table:table>",
            "<text:p text:style-name='Listing'>file</text:p><text:p>%s</text:p>");
    return Combinators.combine(blocks, inline.list().ofMaxSize(4))
        .as((block, parts) -> block.formatted(String.join(", ", parts)))
        .list()
        .ofMaxSize(3)
        .map(list -> String.join("\n", list));
  }

  @Property(seed = "1", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void rewritesAllProseAndNothingElse(@ForAll("bodies") String body) throws IOException {
    String before = body.replace("§", "file");
    RewrittenArchive result =
        new RewrittenArchive(
            Odt.open(OdtSamples.odt(before, before), false), TestRewriter.replacing("file", "R&D"));

    String after = body.replace("§", "R&amp;D");
    assertThat(result.entry("content.xml")).isEqualTo(OdtSamples.content(after));
    assertThat(result.entry("styles.xml")).isEqualTo(OdtSamples.styles(after));
  }

  @Property(seed = "1", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void tracksEveryChange(@ForAll("paragraphs") String paragraph) throws IOException {
    TestRewriter rules =
        TestRewriter.rules("{find: 'a bc', replace: x}, {find: z, replace: y y, word: false}");
    byte[] odt = OdtSamples.odt(paragraph, "");
    String tracked = new RewrittenArchive(Odt.open(odt, true), rules).entry("content.xml");

    assertThat(OdtSamples.shownIn(tracked))
        .isEqualTo(OdtSamples.shownIn(rules.apply(paragraph, READER)));
    assertThat(OdtSamples.shownIn(rejected(tracked))).isEqualTo(OdtSamples.shownIn(paragraph));
  }

  private static String rejected(String tracked) throws IOException {
    String xml = tracked.replaceAll("(?s)<text:change-start.*?<text:change-end[^>]*>", "");
    NodeList deletions = OdtSamples.parse(tracked).getElementsByTagName("text:deletion");
    for (int i = 0; i < deletions.getLength(); i++) {
      String id = ((Element) deletions.item(i).getParentNode()).getAttribute("text:id");
      String old = OdtSamples.shown(deletions.item(i).getLastChild());
      xml =
          xml.replace(
              "<text:change text:change-id=\"" + id + "\"/>",
              old.replace(" ", "<text:s/>").replace("\t", "<text:tab/>"));
    }
    return xml;
  }
}

package dev.reword.documents.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reword.core.document.Block;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Zone;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these documents, "colour" is prose and must change, and "Colour" is not and must stay. */
class AsciidocBlocksTest {
  private static final DocumentReader ASCIIDOC = new AsciidocReader();
  private static final TestRewriter RESPELLING = TestRewriter.replacing("colour", "color");

  static void assertOnlyProseChanges(String document) {
    String expected = document.replace("colour", "color");
    RESPELLING.assertRewrites(ASCIIDOC, document, expected);
    for (String lineEnd : List.of("\r", " \t\n")) {
      assertThat(RESPELLING.apply(document.replace("¶", lineEnd), ASCIIDOC))
          .isEqualTo(expected.replace("¶", lineEnd));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "= A colour¶Colour Smith <a@b.org>¶v1.0, Colour¶:Colour: x¶¶colour",
        "---¶title: Colour¶---¶== A colour ==¶## A colour",
        ":name: Colour \\¶  Colour \\¶  Colour¶colour",
        ":name: Colour +¶Colour¶¶colour",
        ".A colour¶[source,Colour]¶[[Colour,Colour]]¶----¶Colour¶¶Colour¶----¶colour",
        "-----¶----¶Colour¶-----¶colour",
        "....¶Colour¶....¶++++¶Colour¶++++¶////¶Colour¶////¶colour",
        "```Colour¶Colour¶```¶colour",
        "a colour¶----¶Colour, never closed",
        "====¶----¶Colour¶====¶colour",
        " Colour¶Colour¶¶\tColour¶¶[normal]¶ colour",
        "[source]¶Colour¶* Colour¶¶[literal]¶Colour¶¶[listing%nowrap]¶Colour¶¶colour",
        "[comment]¶--¶Colour¶¶Colour¶--¶[source]¶--¶Colour¶--¶--¶colour¶--",
        "[plantuml]¶Colour -> Colour¶¶[mermaid]¶--¶Colour¶--¶[tabs]¶====¶colour::¶====",
        "[source]¶include::Colour[]¶¶colour",
        "====¶****¶[quote,Colour]¶____¶colour¶¶ Colour¶____¶****¶====",
        "[verse]¶____¶Colour¶¶* Colour¶____¶[verse]¶Colour¶¶colour",
        "NOTE: colour¶¶[TIP]¶ colour",
        "colour¶// Colour¶colour¶ifdef::Colour[]¶colour¶endif::Colour[]¶:name: Colour",
        "ifdef::x[Colour]¶image::Colour.png[Colour]¶¶toc::[Colour]¶¶diagram::Colour[Colour]",
        "\"A colour¶and colour\"¶-- Colour Smith",
        "> colour¶> colour¶>¶>  Colour¶> -- Colour Smith",
        "* colour¶  colour¶** [x] colour¶¶  Colour¶¶  - colour¶¶<1> colour",
        ". colour¶+¶ Colour¶+¶colour¶+¶--¶colour¶¶ Colour¶--¶. colour",
        "colour:: colour¶  colour¶colour:::¶¶¶\tcolour¶+¶\tColour¶¶colour;;¶\tcolour",
        "colour::¶ifdef::x[]¶\tcolour¶endif::x[]¶\tcolour",
        "* colour¶+¶`Colour¶- Colour`",
        "* colour¶¶A long title¶------------¶colour",
        "= Colour(1)¶¶== Name¶¶Colour - a colour¶¶== Synopsis¶¶[verse]¶Colour¶¶== A colour",
      })
  void findsTheProseOfBlocks(String document) {
    assertOnlyProseChanges(document);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|===¶|colour |colour¶¶2+^.^s|colour¶m|Colour l|Colour¶// Colour | Colour¶|===",
        "[cols=\"1,m,2l\"]¶|===¶|colour|colour|colour¶¶|colour|Colour¶|Colour¶|colour d|colour|Colour¶|===",
        "[cols=\"2*m,1\",options=\"noheader\"]¶|===¶|Colour|Colour|colour¶¶|===",
        "[%header,cols=m]¶|===¶|colour¶|Colour¶|===",
        ":columns: 1,m¶[cols=\"{columns}\"]¶|===¶|colour|Colour¶|===",
        "[cols=\"1,1,m\"]¶|===¶.2+|colour|colour|Colour¶|colour|colour¶2+|colour|Colour¶|colour|colour|Colour¶|===",
        "[cols=\"1,a\"]¶|===¶|¶ colour¶|¶ Colour¶¶* colour¶¶[source]¶Colour¶|===",
        "|===¶|some colour¶----¶Colour¶----¶|===",
        "[cols=a]¶|===¶|¶!===¶!colour m!Colour¶!===¶|===",
        "|===¶|`Colour \\| Colour` colour¶|===",
        "[separator=¦]¶|===¶¦`Colour | Colour` colour m¦Colour¶|===",
        "[cols=\"1,m\"]¶,===¶\"colour, \"\"colour\"\"¶colour\",Colour¶include::Colour.csv[]¶colour,Colour¶,===",
        "[format=tsv,cols=\"m,1\"]¶|===¶Colour, Colour\tcolour¶|===",
        "[cols=\"m,1\"]¶:===¶Colour\\: Colour:colour¶:===",
        ":===¶link\\:Colour[x] https\\://a.org/Colour colour\\: colour¶:===",
      })
  void findsTheProseOfTables(String document) {
    assertOnlyProseChanges(document);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// reword-disable¶Colour¶// reword-enable¶colour",
        "colour¶// reword-disable-next-line¶Colour¶colour",
        "// reword-disable other¶colour",
        "////¶reword-disable¶////¶Colour",
        "|===¶|colour¶// reword-disable¶|Colour¶|===",
        "----¶// reword-disable¶----¶colour",
      })
  void obeysIgnoreComments(String document) {
    assertOnlyProseChanges(document);
  }

  @Test
  void findsNoProseInArmour() {
    assertOnlyProseChanges(
        "-----BEGIN PGP SIGNED MESSAGE-----¶Hash: SHA256¶¶Colour¶-----BEGIN PGP SIGNATURE-----");
    assertOnlyProseChanges("colour¶¶....¶-----BEGIN PGP MESSAGE-----¶....");
  }

  @Test
  void marksTitlesAndHeaders() {
    List<Block> blocks = ASCIIDOC.read("== A\n\n|===\n|B\n\n|C\n|===\n").blocks();
    assertThat(blocks)
        .extracting(b -> b.isIn(Zone.HEADING, 0), b -> b.isIn(Zone.TABLE_HEADER, 0))
        .containsExactly(tuple(true, false), tuple(false, true), tuple(false, false));
  }
}

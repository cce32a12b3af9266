package dev.reword.documents.rst;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.Doubt;
import dev.reword.formats.TestRewriter;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RstLinksTest {
  private static final DocumentReader RST = new RstReader();
  private static final TestRewriter REWRITER = TestRewriter.replacing("tip", "cue");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          Tip¶===¶¶Tip_ and `Other¶title`_ => #tip null#other title
          Tip¶===¶¶`text <Tip_>`__ |Tip|_ => #tip #tip
          Tip¶===¶¶.. _a: Tip_¶__ `Tip`_ => #tip #tip
          `text <page.html#my-tip>`_ https://a.org/b#c. => page.html#my-tip https://a.org/b#c
          .. _a: ../page.html¶   #my-tip¶.. image:: a¶   :target: #b => ../page.html#my-tip #b
          :ref:`My tip` :ref:`text <guide/start:Tip>` => null#My tip null#guide/start:Tip guide/start#Tip
          :term:`tip` :term:`tips <tip>` => null#term-tip null#term-tip
          .. include:: a.rst¶   :start-after: Tip => a.rst#Tip
          .. mystery::¶¶   Tip_ => null#tip
          .. raw:: html¶¶   <a href="#tip">a</a> => #tip
          .. _tip:¶¶tip_ :ref:`tip` ``a_``::¶¶   b_ => §§
          """)
  void findsTheLinksThatMayPointToTitles(String document, String expected) {
    assertThat(
            RST.sectionLinks(TestRewriter.lines(document)).stream()
                .map(link -> link.path() + "#" + link.fragment())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My tip¶======¶¶`my tip`_",
        ".. _label:¶¶My ``a`` tip¶============¶¶`My a tip`_",
        "My tip¶======¶¶`see <#my-tip>`__",
        "My tip¶======¶¶:ref:`My tip`",
        "Tip of-day¶==========¶¶:ref:`tip of-day`",
        "Tip--day¶========¶¶:ref:`see <tip--day>`",
        ".. glossary::¶¶   tip¶      Advice.¶¶:term:`tip`",
        ".. glossary::¶¶   tip : key¶      Advice.¶¶`see <#term-tip>`__"
      })
  void doubtsAnEditOfWhatALinkPointsTo(String document) {
    assertThat(REWRITER.check(TestRewriter.lines(document), RST))
        .extracting(SourceFinding::doubt)
        .containsExactly(Doubt.ANCHOR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          My tip¶======¶¶:ref:`my-tip` => My cue¶======¶¶:ref:`my-tip`
          Tip¶===¶¶:term:`tip` => Cue¶===¶¶:term:`tip`
          .. _tip:¶¶Tip¶===¶¶tip_ `see <#tip>`__ => .. _tip:¶¶Cue¶===¶¶tip_ `see <#tip>`__
          .. _my-tip:¶¶My tip¶======¶¶:ref:`my-tip` => .. _my-tip:¶¶My cue¶======¶¶:ref:`my-tip`
          """)
  void editsATitleWhoseLinksSurvive(String input, String expected) {
    REWRITER.assertRewrites(RST, input, expected);
  }
}

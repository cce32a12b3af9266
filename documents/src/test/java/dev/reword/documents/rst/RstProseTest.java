package dev.reword.documents.rst;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Zone;
import dev.reword.core.engine.SourceFinding;
import dev.reword.formats.TestRewriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these documents "colour" stands where it is prose, and "Colour" where it is not. */
class RstProseTest {
  private static final DocumentReader RST = new RstReader();
  private static final TestRewriter REWRITER =
      TestRewriter.rules(
          "{find: colour, replace: color, case: exact}, {find: Colour, replace: Wrong, case: exact}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "colour *colour* **colour** ``Colour`` `Colour` :sub:`Colour` `Colour`:sub: colour",
        "|Colour| |Colour|_ [Colour]_ [#Colour]_ Colour_ Colour__ `a Colour`_ `a Colour`__ _`Colour`",
        "Colour-chart_ and (Colour.chart_), but \\*colour\\* and colour's",
        "`colour <https://a.org/Colour>`_ `a colour¶<Colour b_>`__ `<Colour>`_",
        ":ref:`colour <Colour>` :doc:`colour<Colour>` :std:ref:`colour <a>` :ref:`Colour`",
        ":term:`Colour <Colour>` :func:`Colour <Colour>` :ref:`!Colour <a>`",
        "`Colour <https://a.org>`_ and `colour b <https://b.org>`_¶¶See Colour_.",
        "`Colour <https://a.org>`_¶¶.. _other: Colour_",
        "`Colour <https://a.org>`_¶¶.. mystery::¶¶   Colour_",
        "``Colour¶Colour`` colour ``Colour\\`` colour",
        "a``colour``b and '``' colour '``' and 2 * colour * 3",
        "**a ``Colour`` colour**",
        "file:Colour and Colour@localhost and https://a.org/Colour",
        "{{ Colour | Colour }} colour {% for Colour in x %}",
        "colour::¶¶    Colour¶¶  Colour¶¶colour",
        "::¶¶> Colour¶> Colour¶¶colour",
        "colour\\::¶¶    colour",
        "colour::¶    Colour",
        ":field: colour::¶¶   Colour¶¶colour",
        ">>> Colour¶Colour¶¶colour",
        "colour:¶>>> Colour¶Colour¶¶colour¶.. colour",
        "colour¶.. code-block:: Colour¶¶   Colour¶¶colour¶.. _a: Colour",
        ".. versionchanged:: 2¶   colour::¶¶      Colour¶¶   colour",
        ".. autodoc2-object:: a¶¶   Colour¶.. autoclasstree:: a¶¶   Colour",
        ":github_url: Colour¶:og:image: Colour¶:og:description: colour",
        "- colour¶¶  * colour::¶¶      Colour¶¶    colour¶¶#. colour¶(a) colour",
        "-\tcolour::¶¶\t\tColour¶¶\tcolour",
        "colour : colour¶   colour¶¶| colour¶  colour¶|¶| colour",
        ":Colour: colour¶   colour¶:param Colour: colour¶:type Colour: Colour¶:rtype: Colour",
        "--Colour=Colour, -c Colour  colour¶/Colour¶    colour",
        "  colour¶¶  -- colour",
        ".. [Colour] colour¶   colour¶.. [#Colour] colour",
        ".. Colour¶   Colour¶¶   Colour¶¶..¶¶   colour",
        ".. _Colour: Colour¶   Colour¶__ Colour¶.. |Colour| replace:: Colour",
        ".. note:: colour¶   colour¶   :class: Colour¶¶   colour",
        ".. NOTE::¶   colour::¶¶      Colour",
        ".. admonition:: Colour¶   Colour¶¶   colour",
        ".. deprecated:: Colour colour¶   colour¶¶   colour",
        ".. py:class:: Colour¶   :noindex:¶¶   colour¶¶   .. method:: Colour¶¶      colour",
        ".. autoclass:: Colour¶¶   colour¶.. autosummary::¶¶   Colour",
        ".. figure:: Colour¶   :alt: Colour¶¶   colour",
        ".. list-table:: Colour¶¶   * - colour¶     - colour",
        ".. tabs::¶¶   .. tab:: Colour¶¶      colour¶¶   .. code-tab:: c¶¶      Colour",
        ".. card:: Colour¶¶   colour¶   ^^^¶   colour¶   +++¶   colour",
        ".. glossary::¶   :sorted:¶¶   colour : Colour¶   colour¶      colour¶¶   .. Colour",
        ".. code-block:: Colour¶¶   Colour¶.. csv-table::¶¶   Colour¶.. toctree::¶¶   Colour",
        ".. mystery:: Colour¶¶   .. note:: Colour",
        "======¶colour¶======¶¶colour¶------¶¶----¶¶colour",
        "+--------+¶| Colour  |¶+--------+¶¶colour",
        "==  ==¶Colour¶==  ==¶¶colour",
        "colour¶¶.. reword-disable¶¶Colour¶¶.. reword-enable¶¶colour",
        ".. reword-disable other¶¶colour¶¶..¶   reword-disable Colour¶¶Colour",
        "- a¶¶  .. reword-disable-next-line¶¶  Colour¶  colour",
        ".. reword-disable-next-line¶¶======¶Colour¶======¶¶colour",
        "::¶¶   .. reword-disable¶¶colour",
      })
  void rewritesOnlyProse(String document) {
    String expected = document.replace("colour", "color");

    REWRITER.assertRewrites(RST, document, expected);
    assertThat(REWRITER.apply("\uFEFF" + document.replace("¶", " \r"), RST))
        .isEqualTo("\uFEFF" + expected.replace("¶", " \r"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"co\\ *lo*\\ ur", "co\\¶  lour", "`co <a>`__\\lour", "col\\our"})
  void findsAWordWithMarkupInIt(String word) {
    assertThat(REWRITER.check(TestRewriter.lines("- " + word), RST))
        .extracting(SourceFinding::text)
        .containsExactly("colour");
  }

  @Test
  void readsAltTextOnRequestAndEscapesNothingInIt() {

    TestRewriter.ofFiles(
            Map.of("also", "alt"), "rules", "rules: [{find: colour, replace: '*hue*'}]")
        .assertRewrites(
            RST,
            ".. image:: colour.png¶   :alt: A colour¶      and colour¶   :class: colour¶.. |a| image:: a¶   :alt: colour",
            ".. image:: colour.png¶   :alt: A *hue*¶      and *hue*¶   :class: colour¶.. |a| image:: a¶   :alt: *hue*");
  }

  @Test
  void marksTitlesAndTheHeadsOfTables() {
    List<Block> blocks =
        RST.read(TestRewriter.lines("Title¶=====¶¶=  =¶a  b¶=  =¶c  d¶=  =")).blocks();

    assertThat(blocks)
        .filteredOn(block -> block.isIn(Zone.HEADING, 0))
        .extracting(Block::text)
        .containsExactly("Title");
    assertThat(blocks)
        .filteredOn(block -> block.isIn(Zone.TABLE_HEADER, 0))
        .extracting(Block::text)
        .containsExactly("a", "b");
  }

  @Test
  void obeysTheCommentsOfOtherTools() {
    TestRewriter prh =
        TestRewriter.ofFiles("prh.yml", "version: 1\nrules: [{expected: color, pattern: colour}]");

    prh.assertRewrites(
        RST,
        "colour¶¶.. prh:disable¶colour¶¶.. textlint-disable¶¶colour",
        "color¶¶.. prh:disable¶colour¶¶.. textlint-disable¶¶colour");
  }
}

package dev.reword.documents.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these documents, "colour" is prose and must change, and "Colour" is not and must stay. */
class AsciidocInlineTest {
  private static final DocumentReader ASCIIDOC = new AsciidocReader();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*colour* _colour_ #colour# [.Colour]#colour# **colour** __colour__",
        "`Colour` ``Colour``s `+Colour+` `*Colour*` `Colour¶Colour` colour",
        "+Colour+ ++Colour++ +++<b>Colour</b>+++ $$Colour$$ pass:q[Colour \\] Colour] colour",
        "C++ has colour, and 1 + 2 has colour + more",
        "\"`colour`\" and '`colour`' and `Colour`'s colour",
        "stem:[Colour] latexmath:[Colour] kbd:[Colour] btn:[Colour] menu:Colour Map[Colour] colour",
        "\"Colour > Colour\" and \"colour\"",
        "^Colour^ ~Colour~ colour",
        "{Colour} {my-Colour} {counter:Colour} {dir}/Colour/x \\{Colour} {a colour} colour{nbsp}colour",
        "https://a.org/Colour[colour] link:Colour.html[colour^] https://a.org/_Colour_/Colour colour",
        "link:Colour[colour,role=Colour] link:Colour[\"colour, colour\",title=Colour] link:x[role=Colour]",
        "link:++Colour Colour++[colour] mailto:Colour@a.org[colour,Colour] {site}/Colour[colour]",
        "<<Colour>> <<A Colour>> <<Colour,colour>> xref:Colour.adoc#Colour[colour] xref:A Colour[]",
        "[[Colour]]colour [[Colour,Colour]] anchor:Colour[Colour] [[[Colour]]] colour",
        "colour(((Colour, Colour))) ((colour)) indexterm:[Colour]",
        "a colourfootnote:Colour[colour link:Colour[colour] colour] footnoteref:[Colour,colour]",
        "image:Colour.png[Colour,title=Colour] icon:Colour[] linkgit:Colour[Colour] colour",
        "{{ Colour }} {% Colour %} colour",
        "\\<<Colour>> \\link:Colour[Colour] \\*colour*",
        ":compat-mode:¶¶'colour' ``colour'' +Colour+ \"`Colour`\" `Colour`'s",
        "The title¶=========¶¶``colour'' and ``colour'' \"`Colour`\"",
        "\"`Colour --all`\" \"`$Colour`\" \"`colour -- $5`\"",
        "term::¶\t\"`Colour`\" colour",
      })
  void findsTheProseOfInlineText(String document) {
    AsciidocBlocksTest.assertOnlyProseChanges(document);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          a *log* file => a *journal*
          log¶  file => journal
          > log¶> file => > journal
          log _file here_ => journal _here_
          log [.big]#file# => journal
          log&#160;file => journal
          <<a,the log>> file => <<a,the journal>>
          log link:a[file] => log link:a[file]
          log +¶file => log +¶file
          log¶// note¶file => log¶// note¶file
          log footnote:[file] => log footnote:[file]
          |===¶|log¶¶file¶|=== => |===¶|log¶¶file¶|===
          """)
  void matchesCrossMarkupButNotBreaks(String input, String expected) {
    TestRewriter.replacing("log file", "journal").assertRewrites(ASCIIDOC, input, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "**col**our",
        "col[.a]##our##",
        "link:a[col,role=b]our",
        "col&#111;ur",
        "col<<a,our x>>",
        "collink:a[our x]",
        "col((our))",
        "colourfootnote:[x]",
        "col{site}[our x]"
      })
  void prefilterLetsDividedWordsThrough(String document) {
    assertThat(TestRewriter.replacing("colour", "color").check(document, ASCIIDOC)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          image::cat.png[The cat,200,title=My cat] => image::cat.png["The dog, too",200,title="My dog, too"]
          See image:cat.png[alt="The cat",role=cat]. => See image:cat.png[alt="The dog, too",role=cat].
          icon:cat[cat,title="My cat"] => icon:cat[cat,title="My dog, too"]
          link:cat[x,title="My cat",role=cat] => link:cat[x,title="My dog, too",role=cat]
          video::cat[cat] => video::cat[cat]
          """)
  void readsAlternativeTextOnRequest(String input, String expected) {
    TestRewriter.ofFiles(
            Map.of("also", "alt"), "rules", "rules: [{find: cat, replace: 'dog, too'}]")
        .assertRewrites(ASCIIDOC, input, expected);
    TestRewriter.replacing("cat", "dog").assertRewrites(ASCIIDOC, input, input);
  }

  @Test
  void readsFrontMatterOnRequest() {
    TestRewriter.ofFiles(
            Map.of("also", "front-matter"), "rules", "rules: [{find: cat, replace: dog}]")
        .assertRewrites(
            ASCIIDOC,
            "---¶title: My cat¶slug: cat¶---¶A cat",
            "---¶title: My dog¶slug: cat¶---¶A dog");
  }
}

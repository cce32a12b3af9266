package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tools' rule files through the Java API, where the cases of the command line leave off. */
class OtherFormatsTest {
  private static final String DICTIONARY =
      """
      {"name": "n", "terms": [{"ambiguous": "a", "terms": {"a": ["café"], "b": ["it's <b>"]}}]}
      """;

  private static Rewriter of(String... namesAndTexts) {
    Rules.Builder rules = Rules.builder().onWarning(warning -> {});
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      rules.addText(namesAndTexts[i], namesAndTexts[i + 1]);
    }
    return Rewriter.of(rules.build());
  }

  private static Rules.Builder dictionary() {
    return Rules.builder().addText("d.json", DICTIONARY).setting("from", "a").setting("to", "b");
  }

  @Test
  void filesOfOnePassShareItAndAChainRunsInItsPlace() {
    String left = "rules: [{find: left, replace: right}]";

    assertThat(of("a.yml", left, "b.csv", "right,left").apply("left right", DocumentType.TEXT))
        .isEqualTo("right left");
    assertThat(
            of("a.yml", left, "c.json", "{'right': 'up'}", "b.csv", "up,down")
                .apply("left", DocumentType.TEXT))
        .isEqualTo("down");
  }

  @Test
  void aLaterPassReportsAtItsPlaceInTheSource() {
    Rewriter rewriter =
        of("c.json", "{'x': 'a long word'}", "a.yml", "rules: [{find: bug, replace: fault}]");

    assertThat(rewriter.check("x bug", DocumentType.TEXT))
        .extracting(Finding::edits)
        .containsExactly(List.of(new Edit(0, 1, "a long word")), List.of(new Edit(2, 5, "fault")));
  }

  @Test
  void reportsNoTextThatOnlyAnEarlierPassHasWritten() {
    Rewriter rewriter = of("a.csv", "cat,dog", "c.json", "{'dog': 'wolf'}");

    assertThat(rewriter.check("cat dog", DocumentType.TEXT))
        .extracting(Finding::text)
        .containsExactly("cat", "dog");
  }

  @Test
  void aLineBreakInAGroupKeepsItsSource() {
    Rewriter rewriter = of("c.json", "{'/(big)?(\\\\s)cat/': '$1$2dog'}");

    Rewriting.assertRewrites(
        rewriter, DocumentType.MARKDOWN, "> a¶> cat, big¶> cat", "> a¶> dog, big¶> dog");
    assertThat(rewriter.check("a\ncat", DocumentType.TEXT).get(0).text()).isEqualTo("\ncat");
  }

  @Test
  void aChainLeavesLiteralHtmlInMarkdownAlone() {
    assertThat(of("c.json", "{'a': 'b'}").apply("a <var>a</var>", DocumentType.MARKDOWN))
        .isEqualTo("b <var>a</var>");
  }

  @Test
  void aValeActionCountsOnlyTheRulesOwnGroups() {
    Rewriter rewriter =
        of(
            "S/R.yml",
            "{extends: existence, message: m, raw: ['(is) '], tokens: [(do)ne], action: {name: replace, params: [$2 $1]}}");

    assertThat(rewriter.apply("is done", DocumentType.TEXT)).isEqualTo("do is");
  }

  @Test
  void aFileOfAFolderThatAnotherIncludesRunsOnce(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.json"), "{'a': 'aa'}");
    Files.writeString(folder.resolve("main.json"), "{'__include': {'x': 'a.json'}}");
    Files.writeString(folder.resolve("package.json"), "{'name': 'pkg'}");

    assertThat(Rewriter.of(Rules.load(folder)).apply("a, not 'name'", DocumentType.TEXT))
        .isEqualTo("aa, not 'naame'");
  }

  @Test
  void saysWhenItHasGuessedARuleFilesEncoding(@TempDir Path folder) throws IOException {
    Path glossary =
        Files.writeString(folder.resolve("g.csv"), "café,bistro", StandardCharsets.ISO_8859_1);
    List<String> warnings = new ArrayList<>();

    Rules rules = Rules.builder().add(glossary).onWarning(warnings::add).build();

    assertThat(Rewriter.of(rules).apply("café", DocumentType.TEXT)).isEqualTo("bistro");
    assertThat(warnings).singleElement().asString().contains("read as windows-1252");
  }

  @Test
  void anEmptyMatchWritesInsideItsOwnTextNode() {
    assertThat(
            of("c.json", "{'/^/': '(', '/$/': ')'}")
                .apply("<p>&eacute;<b>b</b>c</p>", DocumentType.HTML))
        .isEqualTo("<p>(&eacute;)<b>(b)</b>(c)</p>");
  }

  @Test
  void aChainHeedsIgnoreComments() {
    assertThat(
            of("c.json", "{'a': 'b', 'b': 'c'}")
                .apply("a<!-- reword-disable b -->a", DocumentType.HTML))
        .isEqualTo("c<!-- reword-disable b -->b");
  }

  @Test
  void refusesTextThatGrowsWithoutBound() {
    String doubling = "{\"pattern\": \"a\", \"replacement\": {\"text\": \"aa\"}},";

    assertThatThrownBy(
            () -> of("i.json", "[" + doubling.repeat(60) + "]").apply("a", DocumentType.TEXT))
        .isInstanceOf(RewordException.class)
        .hasMessageContaining("grows without bound");
    assertThatThrownBy(
            () -> of("w.json", "{'/a/': '$`'}").apply("a".repeat(100_000), DocumentType.TEXT))
        .hasMessageContaining("grows without bound");
  }

  @Test
  void refusesGroupsThatIncludeEachOtherWithoutEnd() {
    StringJoiner groups = new StringJoiner(",", "{", ", 'g40': {'a': 'b'}}");
    for (int i = 0; i < 40; i++) {
      groups.add("'g%d': {'__include': {'x': 'g%d', 'y': 'g%d'}}".formatted(i, i + 1, i + 1));
    }

    assertThatThrownBy(() -> of("w.json", groups.toString()))
        .hasMessageContaining("limit of 2000000 members");
  }

  @Test
  void aSuggestedTermKeepsItsSourceAndIsMarkedOnce() {
    Rewriter rewriter = Rewriter.of(dictionary().setting("suggestionMode", "true").build());

    String marked = rewriter.apply("<p>Caf&eacute;<option>café</option>", DocumentType.HTML);

    assertThat(marked)
        .isEqualTo(
            "<p><span class=\"replaced-term ambiguous-term\" data-replacement-options=\"['it&amp;apos;s &lt;b&gt;']\">"
                + "Caf&eacute;</span><option>café</option>");
    assertThat(rewriter.apply(marked, DocumentType.HTML)).isEqualTo(marked);
    assertThat(rewriter.check("café", DocumentType.TEXT).get(0).properties())
        .isEqualTo(Map.of("ambiguous", true));
  }

  @ParameterizedTest
  @CsvSource({
    "tagName, script",
    "tagName, b onclick=x",
    "css, </STYLE><script>",
    "keepSameCase, yes",
    "termclas, x"
  })
  void refusesASettingThatIsUnfit(String name, String value) {
    assertThatThrownBy(() -> dictionary().setting(name, value).build()).hasMessageContaining(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFterm;preferred;word\r\nlorry;\"truck, big\";TRUE\r\n",
        "House glossary,,\n,,\nTerm,Preferred,Notes\n lorry\u00A0, \"truck, big\" ,\n,,\n",
        "House glossary\n\nsource\ttarget\nlorry\ttruck, big",
        "Notes,Preferred,Term\n,\"truck, big\",lorry",
        "sep=|\nlorry|truck, big",
        ",,\n,Term,Preferred\n,lorry,\"truck, big\"\r",
        "lorry;truck, big\nflat;apartment"
      })
  void readsAGlossaryAsASpreadsheetSavesIt(String glossary) {
    assertThat(
            of("g.csv", glossary).apply("House glossary: term, source, lorry", DocumentType.TEXT))
        .isEqualTo("House glossary: term, source, truck, big");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      value = {"a,b¶\"c¶d\",e¶lone => line 4", "a,b¶¶,c => line 3", "a,b¶\"open,c¶d,e => line 2"})
  void namesTheLineOfAFaultyRow(String glossary, String line) {
    assertThatThrownBy(() -> of("g.csv", Rewriting.lines(glossary))).hasMessageContaining(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          tokens: ['(?i)sort(?-i) OF'] => Sort OF, sort of => Sort OF
          tokens: ['[[:upper:]]{2}\\-\\d'] => ab-1 AB-1 => AB-1
          raw: ['\\b(?:is|was)\\s+'], tokens: [done] => it was undone, is done, is doner => is done
          raw: ['ly'], tokens: [quick], append: true, nonword: true => quickly => quickly
          tokens: ['\\w+ly'], exceptions: ['(?i)ONLY', SLOWLY] => only slowly => slowly
          """)
  void readsValesDialect(String keys, String text, String found) {
    assertThat(
            of("S/R.yml", "{extends: existence, message: m, " + keys + "}")
                .check(text, DocumentType.TEXT))
        .extracting(Finding::text)
        .containsExactly(found);
  }

  @Test
  void aValeSuggestionKeepsTheSpaceThatItsPatternTook() {
    Rewriter rewriter =
        of(
            "S/R.yml",
            "{extends: substitution, message: m, nonword: true, swap: {'eg\\s': for example}}");

    assertThat(rewriter.apply("fruit, eg apples", DocumentType.TEXT))
        .isEqualTo("fruit, for example apples");
  }

  @Test
  void aPrhRuleScansOnItsOwn() {
    Rewriter rewriter =
        of("prh.yml", "rules: [{expected: X, pattern: ba}, {expected: Y, pattern: aa}]");

    assertThat(rewriter.apply("baaa", DocumentType.TEXT)).isEqualTo("Xaa");
  }

  @Test
  void runsAValeStyleFolderAndSaysWhatItSkips(@TempDir Path styles) throws IOException {
    Path style = Files.createDirectory(styles.resolve("House"));
    Files.writeString(
        style.resolve("Terms.yml"), "extends: substitution\nmessage: m\nswap: {whilst: while}");
    Files.writeString(style.resolve("Grade.yml"), "extends: readability\nmessage: m");
    Files.writeString(
        style.resolve("Lists.yml"), "extends: existence\nmessage: m\nscope: list\ntokens: [feed]");
    Files.writeString(style.resolve("meta.json"), "{\"feed\": \"https://example.org\"}");
    Files.writeString(style.resolve("LICENSE.txt"), "Terms: whatever: you like");
    List<String> warnings = new ArrayList<>();

    Rewriter rewriter = Rewriter.of(Rules.builder().add(style).onWarning(warnings::add).build());

    assertThat(rewriter.check("feed whilst", DocumentType.TEXT))
        .extracting(Finding::rule)
        .containsExactly("House.Terms");
    assertThat(warnings)
        .hasSize(2)
        .anyMatch(w -> w.contains("readability"))
        .anyMatch(w -> w.contains("\"list\""));
  }
}

package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rule files and folders on disk, and the limits of rules, through the Java API. */
class RuleFilesTest {

  private static Rewriter of(String... namesAndTexts) {
    Rules.Builder rules = Rules.builder().onWarning(warning -> {});
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      rules.addText(namesAndTexts[i], namesAndTexts[i + 1]);
    }
    return Rewriter.of(rules.build());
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
        .singleElement()
        .asString()
        .contains("1 rule stays with Vale (readability)");
  }
}

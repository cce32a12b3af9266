package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.CommandResult;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which the setting {@code also} reaches the readers. */
class ExtraTextTest {
  private static final String PAGE = "<p>The cat</p><img src='cat.png' alt='The cat'>";
  private static final String USUAL = "<p>The dog</p><img src='cat.png' alt='The cat'>";
  private static final String WITH_ALT = "<p>The dog</p><img src='cat.png' alt='The dog'>";
  private static final String RULES = "rules: [{find: cat, replace: dog}]\n";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("a.html", PAGE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          native.yml | rules: [{find: cat, replace: dog}]
          words.yml | cat: dog
          terms.csv | cat,dog
          dictionary.txt | cat->dog
          prh.yml | {version: 1, rules: [{expected: dog, pattern: cat}]}
          """)
  void goesWithEveryFormat(String name, String rules) throws IOException {
    here.write(name, rules + "\n");

    assertThat(here.run("apply", "-r", name, "a.html").out()).isEqualTo(USUAL);
    assertThat(here.run("apply", "-r", name, "--set", "also=alt,front-matter", "a.html").out())
        .isEqualTo(WITH_ALT);
  }

  @Test
  void theCommandLineWinsOverTheProjectFileAndThatOverWhatItIncludes() throws IOException {
    here.write("terms.yml", RULES + "settings: {also: alt}\n");
    here.write("reword.yml", "include: terms.yml\n");
    assertThat(here.run("apply", "a.html").out()).isEqualTo(WITH_ALT);
    assertThat(here.run("apply", "--set", "also=", "a.html").out()).isEqualTo(USUAL);

    here.write("reword.yml", "include: terms.yml\nsettings: {also: [front-matter]}\n");
    assertThat(here.run("apply", "a.html").out()).isEqualTo(USUAL);
    assertThat(here.run("apply", "--set", "also=alt", "a.html").out()).isEqualTo(WITH_ALT);
  }

  @Test
  void anUnknownValueIsAFaultAtItsPlace() throws IOException {
    here.write("reword.yml", RULES + "settings: {also: [alt, frontmatter]}\n");
    CommandResult result = here.run("check");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("reword.yml:2:24", "did you mean \"front-matter\"?");
  }

  @Test
  void findAndTransformTakeItToo() {
    assertThat(here.run("find", "-c", "-e", "cat", "a.html").out()).isEqualTo("1\n");
    assertThat(here.run("find", "-c", "-e", "cat", "--set", "also=alt", "a.html").out())
        .isEqualTo("2\n");
    assertThat(here.run("transform", "pigLatin", "--set", "also=alt", "a.html").out())
        .isEqualTo("<p>Ethay atcay</p><img src='cat.png' alt='Ethay atcay'>");
  }

  @Test
  void findingsAndPatchesShowTheExtraTextOfAnArchive() throws IOException {
    Files.write(
        here.folder().resolve("b.epub"),
        ZipFiles.of(
            "mimetype", "application/epub+zip",
            "META-INF/container.xml", "<container><rootfile full-path='book.opf'/></container>",
            "book.opf",
                "<package><item href='one.xhtml' media-type='application/xhtml+xml'/></package>",
            "one.xhtml", "<html><body><p>Look.</p><img alt='A striped cat'/></body></html>"));
    here.write("reword.yml", RULES + "settings: {also: [alt]}\n");

    assertThat(here.run("check", "b.epub").out()).contains("A striped cat");
    assertThat(here.run("apply", "--diff", "b.epub").out()).contains("+A striped dog");
  }
}

package dev.reword.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;
import dev.reword.io.Output;
import dev.reword.report.TerminalStyle;
import dev.reword.testing.CommandResult;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives the output of {@code apply --diff} to git and to patch. */
class PatchTest {
  private final Map<String, byte[]> expected = new LinkedHashMap<>();
  private Workspace here;

  @BeforeEach
  void writeRules(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("reword.yml", "rules: [{find: colour, replace: color}, {find: very, replace: ''}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"git apply", "patch -p1"})
  void passesOverArchivesWhateverTheirProseHolds(String tool)
      throws IOException, InterruptedException {
    String paragraphs =
        Stream.of("-- a/x colour", "++ b/x colour", "@@ -1 +1 @@", "1c", ".", "Index: colour")
            .map("<w:p><w:r><w:t>%s</w:t></w:r></w:p>"::formatted)
            .collect(Collectors.joining());
    byte[] docx = ZipFiles.of("word/document.xml", "<w:document>" + paragraphs + "</w:document>");
    for (String name : List.of("a.docx", "c\n.docx", "e.docx")) {
      add(name, docx, docx);
    }
    add("b.md", "colour", UTF_8);
    add("d.md", "colour\n", UTF_8);

    assertThat(assertApplies(tool))
        .startsWith("a.docx: the patch only shows its changes; --write makes them.\n");
    assertThat(here.read(".patch")).contains("# +Index: color\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"git apply", "patch -p1"})
  void fitsEveryNameLineEndAndEncoding(String tool) throws IOException, InterruptedException {
    for (String name :
        List.of("a b", " a", "a\tb", "a\nb", "a\rb", "\"a\" b", "a\\b", "-a", "a /b")) {
      add(name + ".md", "colour\n", UTF_8);
    }
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, ISO_8859_1)) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = (charset.equals(ISO_8859_1) ? "" : "\uFEFF") + "colour\ncafé\nthe colour";
        add(expected.size() + ".txt", text.replace("\n", end), charset);
        add(expected.size() + ".txt", (text + "\n").replace("\n", end), charset);
      }
    }
    add("emptied.txt", "very".getBytes(UTF_8), new byte[0]);

    assertThat(assertApplies(tool)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "git apply, docs",
    "git apply, b/docs",
    "git -C .. apply, docs",
    "patch -d .. -p1, docs"
  })
  void appliesInASubfolderThatHoldsItsOwnName(String tool, String subfolder)
      throws IOException, InterruptedException {
    here.shell("git", "git init -q .");
    here = new Workspace(here.folder().resolve(subfolder));
    add("docs/x.md", "colour\n", UTF_8);
    add("x.md", "colour\n", UTF_8);

    assertThat(assertApplies(tool)).startsWith("The patch applies in ");
  }

  @Test
  void showsSignsForControlsOnlyOnATerminal() throws IOException {
    String line = "\tcafé \033[2J\u009B\u202E\r colour\r\n";
    here.write("a.txt", line);
    StringWriter shown = new StringWriter();
    Console terminal =
        new Console(
            InputStream.nullInputStream(),
            Output.toWriter(new PrintWriter(shown)),
            new PrintWriter(new StringWriter()),
            here.folder(),
            TerminalStyle.PLAIN,
            true,
            false);

    assertThat(RewordCommand.run(terminal, "apply", "--diff", "a.txt")).isZero();
    assertThat(shown.toString())
        .endsWith("-\tcafé ␛[2J\uFFFD\uFFFD␍ colour\n+\tcafé ␛[2J\uFFFD\uFFFD␍ color\n");
    assertThat(here.run("apply", "--diff", "a.txt").out()).contains("-" + line);
  }

  private void add(String name, String text, Charset charset) throws IOException {
    add(name, text.getBytes(charset), text.replace("colour", "color").getBytes(charset));
  }

  private void add(String name, byte[] before, byte[] after) throws IOException {
    Files.write(here.write(name, ""), before);
    expected.put(name, after);
  }

  /** Returns what Reword has written to standard error. */
  private String assertApplies(String tool) throws IOException, InterruptedException {
    StringWriter err = new StringWriter();
    try (OutputStream patch = Files.newOutputStream(here.folder().resolve(".patch"))) {
      Console console =
          new Console(
              InputStream.nullInputStream(),
              Output.toBytes(patch),
              new PrintWriter(err),
              here.folder(),
              TerminalStyle.PLAIN,
              false,
              false);
      assertThat(RewordCommand.run(console, "apply", "--diff", ".")).as("%s", err).isZero();
    }
    CommandResult result = here.shell(tool.substring(0, tool.indexOf(' ')), tool + " < .patch");

    assertThat(result.status()).as(result.out() + result.err()).isZero();
    expected.forEach(
        (name, bytes) -> assertThat(here.folder().resolve(name)).hasBinaryContent(bytes));
    return err.toString();
  }
}

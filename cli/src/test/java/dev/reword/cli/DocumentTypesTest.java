package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files the commands take for documents, and of which type. */
class DocumentTypesTest {
  private static final String SIGNED =
      "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nThe cat.\n";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("reword.yml", "rules: [{find: cat, replace: dog}]\n");
  }

  @ParameterizedTest
  @CsvSource({"mdx, a.mdx, {cat}", "rst, a.rst, :term:`cat`", "asciidoc, a.asc, +cat+"})
  void aTypeIsToldByItsNameOrByTheExtension(String type, String name, String code)
      throws IOException {
    here.write("docs/" + name, "The cat " + code);

    assertThat(here.runWithInput("The cat " + code, "apply", "--type", type).out())
        .isEqualTo("The dog " + code);
    assertThat(here.run("apply", "--write", "docs").err()).isEqualTo("Changed 1 of 1 file.\n");
    assertThat(here.read("docs/" + name)).isEqualTo("The dog " + code);
    assertThat(here.run("check", "--help").out()).contains(type);
  }

  @Test
  void pgpArmourIsNoDocumentButOneThatQuotesItIs() throws IOException {
    String keys = "pub rsa4096\nuid The cat\n\n-----BEGIN PGP PUBLIC KEY BLOCK-----\n\ncat\n";
    here.write("signed.asc", SIGNED);
    here.write("keys.asc", keys);
    here.write("signing.asc", "The cat signs.\n\n----\n" + SIGNED + "----\n");

    assertThat(here.run("apply", "--write").err()).isEqualTo("Changed 1 of 1 file.\n");
    assertThat(here.read("signing.asc")).startsWith("The dog signs.");
    assertThat(here.run("apply", "--write", "signed.asc", "keys.asc").err())
        .contains("keys.asc: it holds PGP armour");
    assertThat(here.read("signed.asc")).isEqualTo(SIGNED);
    assertThat(here.read("keys.asc")).isEqualTo(keys);
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "check --format json", "apply --diff", "apply --write"})
  void aFolderWithoutDocumentsGetsAWarningEvenBesideOneThatHasSome(String command)
      throws IOException {
    for (String name : List.of("a.org", "b.tex", "c.tex", ".hidden")) {
      here.write("papers/" + name, "The cat");
    }
    here.write("docs/a.md", "The dog");
    CommandResult result = here.run((command + " docs papers").split(" ", -1));

    assertThat(result.status()).isZero();
    assertThat(result.err())
        .contains(
            "papers: no documents found, so nothing was read (skipped: 2 .tex, 1 .org)", "--type")
        .doesNotContain("docs:");
  }

  @Test
  void soDoesAProjectWithoutDocumentsOrWithOnlyBinaryOnes() throws IOException {
    assertThat(here.run("check").err()).contains(".: no documents found");

    here.write("a.md", "The\0\0\0 cat\0");
    assertThat(here.run("check").err()).contains("binary, so nothing was read");
  }
}

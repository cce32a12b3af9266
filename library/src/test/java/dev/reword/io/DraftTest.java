package dev.reword.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
  @TempDir Path folder;
  private Process writer;

  /** A process that stays in the middle of writing. */
  static final class StalledWriter {
    public static void main(String[] args) throws Exception {
      try (Draft draft = Draft.beside(Path.of(args[0], "a.md"))) {
        Files.writeString(draft.file(), "half");
        System.out.println("writing");
        Thread.currentThread().join();
      }
    }
  }

  @AfterEach
  void stopWriter() {
    if (writer != null) {
      writer.destroyForcibly();
    }
  }

  @Test
  void leavesNothingAfterSigterm() throws Exception {
    startWriter();

    writer.destroy();
    writer.waitFor();

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void removesADraftOnlyOnceItsProcessIsKilled() throws Exception {
    startWriter();

    Draft.removeAbandonedIn(folder);
    assertThat(folder).isDirectoryRecursivelyContaining("glob:**/content");

    writer.destroyForcibly().waitFor();
    assertThat(folder).isNotEmptyDirectory();
    Draft.removeAbandonedIn(folder);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void keepsTheDraftsOfThisProcess() throws IOException {
    try (Draft draft = Draft.beside(folder.resolve("a.md"))) {
      Files.writeString(draft.file(), "half");

      Draft.removeAbandonedIn(folder);

      assertThat(draft.file()).hasContent("half");
    }
  }

  @Test
  void keepsWhatOnlyLooksLikeADraft() throws IOException {
    Path once;
    try (Draft draft = Draft.beside(folder.resolve("a.md"))) {
      once = draft.file().getParent();
    }
    List<Path> own =
        List.of(
            Files.writeString(once, "a file, not a folder"),
            Files.writeString(folder.resolve(".reword-notes.tmp"), "mine"),
            Files.createDirectory(folder.resolve(".reword-" + "0".repeat(24) + ".tmp")));

    Draft.removeAbandonedIn(folder);

    assertThat(own).allMatch(Files::exists);
  }

  private void startWriter() throws IOException {
    writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StalledWriter.class.getName(),
                folder.toString())
            .start();
    assertThat(writer.inputReader().readLine()).isEqualTo("writing");
  }
}

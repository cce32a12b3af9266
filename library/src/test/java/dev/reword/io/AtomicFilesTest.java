package dev.reword.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.testing.CommandResult;
import dev.reword.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFilesTest {
  private static final String OLD = "colour";
  private static final String NEW = "color";

  @TempDir Path top;
  private Path folder;
  private Path file;

  @BeforeEach
  void writeDocument() throws IOException {
    folder = Files.createDirectory(top.resolve("100% $(odd) \\n"));
    file = Files.writeString(folder.resolve("a.md"), OLD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chmod 600 a.md && setfacl -m u:1:rw a.md",
        "chmod 640 a.md && setfacl -d -m u:1:rwx .",
        "setfacl -m g:2:r a.md && setfacl -d -m u:1:rwx,u::rw .",
        "chmod 6750 a.md",
        "setfattr -n user.origin -v mail a.md",
        "chown 1:2 a.md || chmod 604 a.md"
      })
  void replacingKeepsAccessAndAttributes(String setUp) throws Exception {
    shell(setUp);
    String before = accessTo("a.md");

    replace();

    assertThat(file).hasContent(NEW);
    assertThat(accessTo("a.md")).isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactly("a.md");
  }

  @Test
  void refusesToPartHardLinks() throws IOException {
    Path link = Files.createLink(folder.resolve("b.md"), file);

    assertThatThrownBy(this::replace).hasMessageStartingWith("not written: it has 2 hard links");

    assertThat(Files.isSameFile(file, link)).isTrue();
    assertThat(file).hasContent(OLD);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.md", "b.md");
  }

  @Test
  void hasNoComplaintAboutALinkedFileThatNeedsNoChange() throws IOException {
    Files.createLink(folder.resolve("b.md"), file);

    assertThat(new AtomicFiles().replace(file, out -> false)).isFalse();
    assertThat(file).hasContent(OLD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chmod 600 a.md",
        "chmod 444 a.md",
        "chmod 777 a.md",
        "chmod 600 a.md && setfacl -m u:1:rw a.md",
        "chmod 640 a.md && setfacl -d -m u:1:rwx out"
      })
  void aCopyHasTheAccessOfItsSource(String setUp) throws Exception {
    shell("mkdir out && echo earlier > out/a.md && " + setUp);

    new AtomicFiles()
        .putCopy(
            file,
            folder.resolve("out/a.md"),
            out -> {
              out.write(NEW.getBytes(UTF_8));
              return true;
            });

    assertThat(folder.resolve("out/a.md")).hasContent(NEW);
    assertThat(accessTo("out/a.md")).isEqualTo(accessTo("a.md"));
  }

  @Test
  void nobodyElseCanReachADraft() throws IOException {
    boolean written =
        new AtomicFiles()
            .replace(
                file,
                out -> {
                  try (Stream<Path> entries = Files.list(folder)) {
                    Path draft = entries.filter(Files::isDirectory).findFirst().orElseThrow();
                    assertThat(Files.getPosixFilePermissions(draft))
                        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
                  }
                  return true;
                });

    assertThat(written).isTrue();
  }

  private void replace() {
    new AtomicFiles().replace(file, OLD.getBytes(UTF_8), NEW.getBytes(UTF_8));
  }

  private String accessTo(String name) throws Exception {
    Programs.require("getfattr");
    return shell("f=" + name + "; stat -c '%a %u %g' $f; getfacl -cn $f; getfattr -d $f | sed 1d");
  }

  private String shell(String command) throws Exception {
    CommandResult result = Programs.shell(folder, "setfacl", command);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }
}

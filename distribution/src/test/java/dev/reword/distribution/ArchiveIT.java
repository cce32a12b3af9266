package dev.reword.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.cli.Workspace;
import dev.reword.testing.Checkout;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveIT {
  private static final String JOB = "echo We utilized it. | %s apply -r pack:plain-english";

  private static Installation installation;
  private Workspace here;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException, InterruptedException {
    installation = Installation.in(folder);
  }

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  @Test
  void runsThroughALinkAndKeepsWhatItPreparesInTheCache() throws IOException, InterruptedException {
    Files.createSymbolicLink(
        here.folder().resolve("link"),
        here.folder().relativize(installation.home().resolve("bin/reword")));

    assertThat(installation.run(here, JOB.formatted("./link")))
        .isEqualTo(new CommandResult(0, "We used it.\n", ""));
    assertThat(installation.cache()).isDirectoryRecursivelyContaining("glob:**/classes.jsa");
  }

  @Test
  void runsWithARelativeCacheAndWithNone() throws IOException, InterruptedException {
    here.write("file", "");

    for (String cache : List.of("relative", "file/cache")) {
      assertThat(installation.run(here, JOB.formatted("REWORD_CACHE=" + cache + " reword")))
          .isEqualTo(new CommandResult(0, "We used it.\n", ""));
    }
  }

  @Test
  void saysThatJavaIsMissing() throws IOException, InterruptedException {
    CommandResult result = installation.run(here, "JAVA_HOME=none reword --version");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("needs Java 17");
  }

  @Test
  void theZipHoldsALauncherWithTheLineEndsOfWindows() throws IOException {
    try (ZipFile zip = new ZipFile("target/" + Installation.NAME + ".zip")) {
      ZipEntry launcher = zip.getEntry(Installation.NAME + "/bin/reword.cmd");

      assertThat(new String(zip.getInputStream(launcher).readAllBytes(), UTF_8))
          .contains("lib\\reword.jar")
          .doesNotContainPattern("[^\r]\n");
      assertThat(zip.getEntry(Installation.NAME + "/lib/reword.jar")).isNotNull();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cli/target/reword.jar", "spark/target/reword-spark.jar"})
  void theNoticeInAJarNamesEveryPackageOfOthers(String name) throws IOException {
    try (ZipFile jar = new ZipFile(Checkout.ROOT.resolve(name).toFile())) {
      String notice =
          new String(jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes(), UTF_8);
      List<String> covered =
          Pattern.compile("`([\\w.]+)`").matcher(notice).results().map(m -> m.group(1)).toList();
      List<String> unnamed =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(entry -> entry.endsWith(".class"))
              .map(entry -> entry.replaceFirst("^META-INF/versions/\\d+/", ""))
              .map(entry -> entry.replace('/', '.').replace("dev.reword.shaded.", ""))
              .filter(type -> !type.startsWith("dev.reword."))
              .filter(type -> covered.stream().noneMatch(known -> type.startsWith(known + ".")))
              .map(type -> type.replaceFirst("\\.[^.]+\\.class$", ""))
              .distinct()
              .toList();

      assertThat(notice).isEqualTo(Files.readString(installation.home().resolve("NOTICE")));
      assertThat(unnamed).isEmpty();
    }
  }
}

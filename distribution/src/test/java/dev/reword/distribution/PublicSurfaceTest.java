package dev.reword.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PublicSurfaceTest {
  private static final Path CHECKED_IN = Path.of("signature.txt");
  private static final Path CURRENT = Path.of("target/signature.txt");

  @Test
  void offersAllThatTheCheckedInSignatureHas() throws IOException {
    SortedSet<String> now = Signature.ofProduct();
    Files.write(CURRENT, now);
    List<String> promised = Files.readAllLines(CHECKED_IN);

    assertThat(Signature.breaks(promised, now)).as("changes that break programs").isEmpty();
    assertThat(promised)
        .as("to promise an addition for good, copy %s to %s", CURRENT, CHECKED_IN)
        .containsAll(now);
  }

  @Test
  void countsARemovalAndANewAbstractMethodAsBreaks() {
    List<String> earlier = List.of("A: int a()", "A: int b()");
    List<String> now =
        List.of("A: int a()", "A: int c()", "A: must implement c()", "B: must implement d()");

    assertThat(Signature.breaks(earlier, now))
        .containsExactly("removed A: int b()", "added A: must implement c()");
  }

  @Test
  void showsNoInternalType() {
    assertThat(Signature.ofProduct())
        .noneMatch(Pattern.compile("dev\\.reword\\.(?!spi\\.|spark\\.[A-Z])[a-z]").asPredicate());
  }

  @Test
  void theManualListsEverySupportedType() throws IOException {
    assertThat(Files.readString(Checkout.ROOT.resolve("docs/api.md")))
        .contains(
            Product.supportedTypes().stream()
                .filter(type -> type.getEnclosingClass() == null)
                .map(type -> "`" + type.getCanonicalName().replace("dev.reword.", "") + "`")
                .toList());
  }
}

package dev.reword.cli.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A document to work on.
 *
 * @param name what reports call it
 * @param path null for standard input
 * @param named whether the user named it, as opposed to a folder that holds it
 */
public record Source(String name, @Nullable Path path, boolean named) {
  public static final Source STANDARD_INPUT = new Source("<stdin>", null, true);

  public Path file() {
    return requireNonNull(path);
  }
}

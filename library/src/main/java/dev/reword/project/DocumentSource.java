package dev.reword.project;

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
public record DocumentSource(String name, @Nullable Path path, boolean named) {
  public static final DocumentSource STANDARD_INPUT = new DocumentSource("<stdin>", null, true);

  public Path file() {
    return requireNonNull(path);
  }
}

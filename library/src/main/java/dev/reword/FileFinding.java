package dev.reword;

import dev.reword.project.DisplayText;
import dev.reword.project.PlacedFinding;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A finding in one of a {@link Project}'s documents. Immutable. */
public final class FileFinding {
  private final Path file;
  private final String part;
  private final String place;
  private final Finding finding;

  FileFinding(PlacedFinding placed) {
    DisplayText display = placed.display();
    this.file = display.source().file();
    this.part = display.part().name();
    this.place = display.place(placed.finding().start());
    this.finding = new Finding(placed.finding());
  }

  /** The absolute path of the document. */
  public Path file() {
    return file;
  }

  /**
   * The entry of an EPUB or office file, such as {@code word/document.xml}; empty for other
   * documents. Within an entry, offsets and lines are those of its prose, with a paragraph on each
   * line.
   */
  public String part() {
    return part;
  }

  /** What was found, and where in the document. */
  public Finding finding() {
    return finding;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileFinding that
        && file.equals(that.file)
        && part.equals(that.part)
        && finding.equals(that.finding);
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, part, finding);
  }

  /** One line for people, as in {@code guide.md:3:7: Use "use" instead of "utilize". [utilize]}. */
  @Override
  public String toString() {
    return place + ": " + finding.description();
  }
}

package dev.reword;

import dev.reword.core.engine.Engine;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.parts.DocumentFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Compiled rules, ready to rewrite and check documents. Immutable and safe to share between
 * threads.
 *
 * <pre>{@code
 * Rewriter rewriter = Rewriter.of(Rules.load(Path.of("terms.yml")));
 * String fixed = rewriter.apply(markdown, DocumentType.MARKDOWN);
 * List<Finding> findings = rewriter.check(markdown, DocumentType.MARKDOWN);
 * }</pre>
 *
 * <p>A document is never an error, however broken its markup is.
 */
public final class Rewriter {
  private final Engine engine;
  private final OptionalLong seed;

  private Rewriter(Engine engine, OptionalLong seed) {
    this.engine = engine;
    this.seed = seed;
  }

  /**
   * Compiles rules. That is the costly step, so keep the rewriter for as long as the rules hold.
   */
  public static Rewriter of(Rules rules) {
    return new Rewriter(rules.loaded().compile(), OptionalLong.empty());
  }

  /** A rewriter whose random picks depend only on {@code newSeed} and the document. */
  public Rewriter withSeed(long newSeed) {
    return new Rewriter(engine, OptionalLong.of(newSeed));
  }

  /**
   * A rewriter that makes the edits of findings with a {@linkplain Finding#doubt doubt} like any
   * others, or with {@code false} holds them all back, whatever the setting {@code doubtful} says.
   * Nothing is compiled again.
   */
  public Rewriter withDoubtful(boolean made) {
    return new Rewriter(engine.withDoubtful(made), seed);
  }

  /**
   * The document with every change made that is not held back for a {@linkplain Finding#doubt
   * doubt}. All that lies outside the changes stays as it was.
   *
   * @throws RewordException if a limit is passed, as by a runaway regular expression
   */
  public String apply(String document, DocumentType type) {
    return RewordException.translating(
        () -> engineFor(type).apply(document, type.reader(), nextSeed()));
  }

  /**
   * What the rules object to, in the order of the document.
   *
   * @throws RewordException if a limit is passed, as by a runaway regular expression
   */
  public List<Finding> check(String document, DocumentType type) {
    return RewordException.translating(
        () ->
            engineFor(type).check(document, type.reader(), nextSeed()).stream()
                .map(Finding::new)
                .toList());
  }

  /**
   * The bytes of a file with the changes of {@link #apply}. It may also be an EPUB or an office
   * file, and keeps its encoding.
   *
   * @param fileName tells the type by its extension; with an unknown one, the file is plain text
   * @throws RewordException if a limit is passed, the archive cannot be opened, or the encoding
   *     cannot hold a change
   */
  public byte[] applyToFile(byte[] content, String fileName) {
    DocumentFormat format =
        Objects.requireNonNullElse(DocumentFormat.ofFileName(fileName), DocumentFormat.TEXT);
    return RewordException.translating(
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream(content.length);
          try {
            DocumentFile file = format.open(content, format.encodingOf(content, null), false);
            file.rewrite(
                part ->
                    file.admit(
                        part,
                        engine
                            .forFile(fileName)
                            .rewrite(part.text(), part.reader(), nextSeed())
                            .edits(),
                        warning -> Warnings.LOGGED.accept(fileName + ": " + warning)),
                out);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return out.toByteArray();
        });
  }

  private Engine engineFor(DocumentType type) {
    return engine.forFile(DocumentFormat.valueOf(type.name()).sampleFileName());
  }

  private long nextSeed() {
    return seed.orElseGet(() -> ThreadLocalRandom.current().nextLong());
  }
}

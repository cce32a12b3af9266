package dev.reword.grammar.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Opens the converted models, which are resources of the build. */
final class ModelFiles {
  /** The launcher names a folder here that belongs to this one jar. */
  private static final String FOLDER_PROPERTY = "reword.unpacked";

  private ModelFiles() {}

  /**
   * Maps an unpacked copy where there can be one: to inflate a model takes longer than most jobs.
   */
  static ByteBuffer open(String name) {
    String folder = System.getProperty(FOLDER_PROPERTY, "");
    try {
      return folder.isEmpty() ? ByteBuffer.wrap(read(name)) : map(Path.of(folder, name), name);
    } catch (IOException cannotUnpack) {
      return ByteBuffer.wrap(read(name));
    }
  }

  static byte[] read(String name) {
    try (InputStream in = ModelFiles.class.getResourceAsStream(name)) {
      return requireNonNull(in, "this build of Reword lacks the tagger's model").readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ByteBuffer map(Path copy, String name) throws IOException {
    if (!Files.exists(copy)) {
      Path partial = Files.createTempFile(copy.getParent(), name, ".tmp");
      try {
        Files.write(partial, read(name), StandardOpenOption.SYNC);
        Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
    try (FileChannel channel = FileChannel.open(copy)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }
}

package dev.reword.io;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads files and streams whole, within a limit, and says in plain words why that failed. */
public final class InputFiles {
  private static final int MEGABYTE = 1 << 20;

  private InputFiles() {}

  /**
   * The bytes of a file.
   *
   * @throws RewordFault if it cannot be read or is too large
   */
  public static byte[] read(Path file, int limitInMegabytes) {
    try (InputStream in = open(file, limitInMegabytes)) {
      return read(in, limitInMegabytes);
    } catch (IOException e) {
      throw new RewordFault(causeOf(e));
    }
  }

  /** Opens a file, unless its size already passes the limit. */
  public static InputStream open(Path file, int limitInMegabytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new RewordFault("it is a folder");
    }
    if (Files.size(file) > (long) limitInMegabytes * MEGABYTE) {
      throw tooLarge(limitInMegabytes);
    }
    return Files.newInputStream(file);
  }

  public static byte[] read(InputStream in, int limitInMegabytes) throws IOException {
    byte[] bytes = in.readNBytes(limitInMegabytes * MEGABYTE + 1);
    if (bytes.length > limitInMegabytes * MEGABYTE) {
      throw tooLarge(limitInMegabytes);
    }
    return bytes;
  }

  /** The path that a user in {@code folder} means by {@code name}. */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new RewordFault(name + ": not a valid path here (" + e.getReason() + ")");
    }
  }

  /** The same path for every path that leads to one file. */
  public static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException noRealPath) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** Why a file operation failed, without the file's name. */
  public static String causeOf(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof java.nio.file.FileAlreadyExistsException existing) {
      return existing.getFile() + " is in the way";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return Objects.toString(reason, e.getClass().getSimpleName());
  }

  private static RewordFault tooLarge(int limitInMegabytes) {
    return new RewordFault("it is larger than the limit of " + limitInMegabytes + " MB");
  }

  /** The path of a file in the real path of its folder, with slashes. The file may be a link. */
  public static String inRealFolder(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    Path path =
        folder == null ? file : realPath(folder).resolve(requireNonNull(file.getFileName()));
    return path.toString().replace(File.separatorChar, '/');
  }
}

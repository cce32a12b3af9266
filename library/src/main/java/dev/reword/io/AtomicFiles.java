package dev.reword.io;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes files so that each is wholly old or wholly new, whatever happens meanwhile. */
public final class AtomicFiles {
  /** Writes a file's new content, and says whether it differs from what it was made from. */
  public interface Content {
    boolean writeTo(OutputStream out) throws IOException;
  }

  /** Whether a file is still as it was read. */
  private interface Check {
    boolean holds() throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Replaces a file that still holds the bytes that were read. It keeps its permissions, and a
   * symbolic link to it stays a link.
   *
   * @throws RewordFault with the cause, if the file was left as it was
   */
  public static void replace(Path file, byte[] read, byte[] content) {
    replace(file, of(content), () -> Arrays.equals(read, Files.readAllBytes(file)));
  }

  /**
   * The same for a file too long to hold, which is read as its content is written. Its time and
   * size must stay.
   */
  public static boolean replace(Path file, Content content) throws IOException {
    Object stamp = stampOf(file);
    return replace(file, content, () -> stamp.equals(stampOf(file)));
  }

  private static boolean replace(Path file, Content content, Check unchanged) {
    try {
      Path target = file.toRealPath();
      if (!Files.isRegularFile(target) || isReadOnly(target)) {
        throw new RewordFault("not written: it is read-only, or not a regular file");
      }
      return writeAndMove(target, content, unchanged);
    } catch (IOException e) {
      throw new RewordFault("not written: " + InputFiles.causeOf(e));
    }
  }

  /** Creates or replaces a file, with any folders that it needs. */
  public static void put(Path file, byte[] content) {
    put(file, of(content));
  }

  /** The same, and gives what the content says. */
  public static boolean put(Path file, Content content) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      return writeAndMove(file, content, null);
    } catch (IOException e) {
      throw new RewordFault("cannot write " + file + ": " + InputFiles.causeOf(e));
    }
  }

  private static Content of(byte[] bytes) {
    return out -> {
      out.write(bytes);
      return true;
    };
  }

  private static Object stampOf(Path file) throws IOException {
    return List.of(Files.getLastModifiedTime(file), Files.size(file));
  }

  private static boolean writeAndMove(Path target, Content content, @Nullable Check expected)
      throws IOException {
    boolean differs;
    Path draft = target.resolveSibling(".reword-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (expected != null) {
          copyOwnerAndPermissions(target, draft);
        }
        differs = content.writeTo(Channels.newOutputStream(channel));
        channel.force(/* metaData= */ false);
      }
      if (expected != null && !expected.holds()) {
        throw new RewordFault("not written: it has been changed since it was read");
      }
      if (differs || expected == null) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
      return differs;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * A rename would succeed on a read-only file, and root may write anything: both are ruled out.
   */
  private static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    Set<PosixFilePermission> writing =
        EnumSet.of(
            PosixFilePermission.OWNER_WRITE,
            PosixFilePermission.GROUP_WRITE,
            PosixFilePermission.OTHERS_WRITE);
    return !Files.isWritable(file)
        || (posix != null && Collections.disjoint(posix.readAttributes().permissions(), writing));
  }

  private static void copyOwnerAndPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(original.permissions());
    try {
      view.setGroup(original.group());
      view.setOwner(original.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away; for anyone else it becomes their own, as in an editor.
    }
  }
}

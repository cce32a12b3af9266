package dev.reword.wiring;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import java.io.IOException;
import java.nio.ByteBuffer;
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
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes files so that each is wholly old or wholly new, whatever happens meanwhile. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Replaces a file that still holds the bytes that were read. It keeps its permissions, and a
   * symbolic link to it stays a link.
   *
   * @throws RewordFault with the cause, if the file was left as it was
   */
  public static void replace(Path file, byte[] read, byte[] content) {
    try {
      Path target = file.toRealPath();
      if (!Files.isRegularFile(target) || isReadOnly(target)) {
        throw new RewordFault("not written: it is read-only, or not a regular file");
      }
      writeAndMove(target, content, read);
    } catch (IOException e) {
      throw new RewordFault("not written: " + Inputs.causeOf(e));
    }
  }

  /** Creates or replaces a file, with any folders that it needs. */
  public static void put(Path file, byte[] content) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      writeAndMove(file, content, null);
    } catch (IOException e) {
      throw new RewordFault("cannot write " + file + ": " + Inputs.causeOf(e));
    }
  }

  private static void writeAndMove(Path target, byte[] content, byte @Nullable [] expected)
      throws IOException {
    Path draft = target.resolveSibling(".reword-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (expected != null) {
          copyOwnerAndPermissions(target, draft);
        }
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(/* metaData= */ false);
      }
      if (expected != null && !Arrays.equals(expected, Files.readAllBytes(target))) {
        throw new RewordFault("not written: it has been changed since it was read");
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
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

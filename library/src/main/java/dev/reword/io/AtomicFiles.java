package dev.reword.io;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Writes files so that each is wholly old or wholly new, whatever happens meanwhile, and so that
 * nobody gains or loses access. One serves one run, on any number of threads.
 */
public final class AtomicFiles {
  /** Writes a file's new content, and says whether it differs from what it was made from. */
  public interface Content {
    boolean writeTo(OutputStream out) throws IOException;
  }

  /** Whether a file is still as it was read. */
  private interface Check {
    boolean holds() throws IOException;
  }

  private final AccessControlLists lists = new AccessControlLists();

  /**
   * Replaces a file that still holds the bytes that were read. It keeps its owner, group, mode,
   * access control list and extended attributes, and a symbolic link to it stays a link.
   *
   * @throws RewordFault with the cause, if the file was left as it was; so it is if it would lose
   *     any of those, or a hard link
   */
  public void replace(Path file, byte[] read, byte[] content) {
    replace(file, of(content), () -> Arrays.equals(read, Files.readAllBytes(file)));
  }

  /**
   * The same for a file too long to hold, which is read as its content is written. Its time and
   * size must stay.
   */
  public boolean replace(Path file, Content content) throws IOException {
    Object stamp = stampOf(file);
    return replace(file, content, () -> stamp.equals(stampOf(file)));
  }

  private boolean replace(Path file, Content content, Check unchanged) {
    try {
      Path target = file.toRealPath();
      if (!Files.isRegularFile(target) || FileAccess.isReadOnly(target)) {
        throw new RewordFault("not written: it is read-only, or not a regular file");
      }
      try (Draft draft = Draft.beside(target)) {
        if (!write(content, openLike(target, draft, target))) {
          return false;
        }
        FileAccess.matchForReplacing(target, draft.file());
        if (!unchanged.holds()) {
          throw new RewordFault("not written: it has been changed since it was read");
        }
        draft.moveTo(target);
        return true;
      }
    } catch (IOException e) {
      throw new RewordFault("not written: " + InputFiles.causeOf(e));
    }
  }

  /**
   * Creates or replaces a file, with any folders that it needs. Those who can read the source can
   * read it; if that is a pipe or a device, only this user can.
   */
  public void putCopy(Path source, Path target, Content content) {
    try {
      Files.createDirectories(folderOf(target));
      try (Draft draft = Draft.beside(target)) {
        if (Files.isRegularFile(source)) {
          write(content, openLike(source.toRealPath(), draft, target));
          FileAccess.matchForCopying(source, draft.file());
        } else {
          write(content, FileAccess.createPrivate(draft.file()));
        }
        draft.moveTo(target);
      }
    } catch (IOException e) {
      throw cannotWrite(target, e);
    }
  }

  /** Creates or replaces a file with the access of any new file, and any folders that it needs. */
  public static void put(Path file, byte[] content) {
    try {
      Files.createDirectories(folderOf(file));
      removeAbandonedDrafts(folderOf(file));
      try (Draft draft = Draft.beside(file)) {
        write(of(content), FileChannel.open(draft.file(), CREATE_NEW, WRITE));
        draft.moveTo(file);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Removes what killed runs have left in a folder. What a running one is writing stays. */
  public static void removeAbandonedDrafts(Path folder) {
    Draft.removeAbandonedIn(folder);
  }

  public static Path folderOf(Path file) {
    return requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Copying a whole file is Java's only way to carry over attributes of every namespace. */
  private FileChannel openLike(Path source, Draft draft, Path target) throws IOException {
    Files.copy(source, draft.file(), COPY_ATTRIBUTES);
    lists.copy(source, draft.file(), folderOf(target));
    return FileAccess.openDraft(draft.file());
  }

  private static boolean write(Content content, FileChannel channel) throws IOException {
    try (channel) {
      boolean differs = content.writeTo(Channels.newOutputStream(channel));
      channel.truncate(channel.position());
      channel.force(/* metaData= */ true);
      return differs;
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

  private static RewordFault cannotWrite(Path file, IOException cause) {
    return new RewordFault("cannot write " + file + ": " + InputFiles.causeOf(cause));
  }
}

package dev.reword.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads and sets who may use a file: its owner, its group and its mode. */
final class FileAccess {
  private static final int PERMISSIONS = 07777;
  private static final int SET_ID = 06000;
  private static final int OWNER_WRITE = 0200;
  private static final int ANYONE_WRITE = 0222;
  private static final int GROUP = 0070;
  private static final int OTHERS = 0007;
  private static final int OTHERS_READ = 0004;

  private record Status(int owner, int group, int mode, int links) {
    static Status of(Path file) throws IOException {
      Map<String, Object> values = Files.readAttributes(file, "unix:uid,gid,mode,nlink");
      return new Status(
          (int) requireNonNull(values.get("uid")),
          (int) requireNonNull(values.get("gid")),
          (int) requireNonNull(values.get("mode")) & PERMISSIONS,
          (int) requireNonNull(values.get("nlink")));
    }
  }

  private FileAccess() {}

  /** Creates a file that only this user can read. */
  static FileChannel createPrivate(Path file) throws IOException {
    if (!isUnix(file)) {
      return FileChannel.open(file, CREATE_NEW, WRITE);
    }
    return FileChannel.open(
        file,
        Set.of(CREATE_NEW, WRITE),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }

  /** A rename would succeed on a read-only file, and root may write anything: both count. */
  static boolean isReadOnly(Path file) throws IOException {
    return !Files.isWritable(file) || (isUnix(file) && (Status.of(file).mode & ANYONE_WRITE) == 0);
  }

  /** Opens a draft for writing, even if it has the mode of a read-only source. */
  static FileChannel openDraft(Path draft) throws IOException {
    if (!Files.isWritable(draft)) {
      if (isUnix(draft)) {
        setMode(draft, Status.of(draft).mode | OWNER_WRITE);
      } else {
        Files.getFileAttributeView(draft, DosFileAttributeView.class).setReadOnly(false);
      }
    }
    return FileChannel.open(draft, WRITE);
  }

  /**
   * Makes a draft fit to take the place of its source.
   *
   * @throws IOException with what the file would lose, if it would
   */
  static void matchForReplacing(Path source, Path draft) throws IOException {
    if (!isUnix(source)) {
      return;
    }
    Status wanted = Status.of(source);
    Status found = Status.of(draft);
    if (wanted.links > 1) {
      throw lost("it has " + wanted.links + " hard links, and replacing it would part them");
    }
    if (found.owner != wanted.owner) {
      throw lost("it belongs to another user, and replacing it would change its owner");
    }
    if (found.group != wanted.group) {
      throw lost("you are not in its group, and replacing it would change the group");
    }
    // Writing has cleared the set-id bits.
    if (!tryToSetMode(draft, wanted.mode)) {
      throw lost("replacing it would change its mode");
    }
    if (!attributeNames(draft).containsAll(attributeNames(source))) {
      throw lost("replacing it would lose extended attributes");
    }
  }

  /** Gives a copy the mode of its source, less what that would grant to another group. */
  static void matchForCopying(Path source, Path draft) throws IOException {
    if (!isUnix(source)) {
      return;
    }
    Status wanted = Status.of(source);
    int mode = wanted.mode & ~SET_ID;
    if (Status.of(draft).group != wanted.group) {
      try {
        Files.setAttribute(draft, "unix:gid", wanted.group);
      } catch (FileSystemException notAMember) {
        int forBoth = mode & (mode >> 3) & OTHERS;
        mode = (mode & ~(GROUP | OTHERS)) | (forBoth << 3) | forBoth;
      }
    }
    // A file system without modes, such as FAT, may still take what everyone can read.
    if (!tryToSetMode(draft, mode)
        && (mode & OTHERS_READ) == 0
        && (Status.of(draft).mode & ~mode & (GROUP | OTHERS)) != 0) {
      throw new IOException("the copy would be open to more users than its source");
    }
  }

  private static IOException lost(String what) {
    return new IOException(what + " (--out and --diff leave the file alone)");
  }

  private static boolean tryToSetMode(Path file, int mode) throws IOException {
    if (Status.of(file).mode == mode) {
      return true;
    }
    try {
      setMode(file, mode);
    } catch (FileSystemException refused) {
      return false;
    }
    return Status.of(file).mode == mode;
  }

  private static void setMode(Path file, int mode) throws IOException {
    Files.setAttribute(file, "unix:mode", mode);
  }

  private static List<String> attributeNames(Path file) throws IOException {
    UserDefinedFileAttributeView view =
        Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    try {
      return view == null ? List.of() : view.list();
    } catch (FileSystemException noneOnThisFileSystem) {
      return List.of();
    }
  }

  private static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }
}

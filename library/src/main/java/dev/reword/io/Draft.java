package dev.reword.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The next version of a file, in a hidden folder beside it that only this user can enter.
 *
 * <p>The folder also holds a lock, which the system releases when the process ends. Unlike a
 * process id, that tells a draft in use from an abandoned one across containers and restarts.
 */
final class Draft implements Closeable {
  private static final Pattern NAME = Pattern.compile("\\.reword-([0-9a-f]{16})[0-9a-f]{8}\\.tmp");
  private static final String CONTENT = "content";
  private static final String LOCK = "lock";
  private static final int ATTEMPTS = 10;
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  /** The drafts of this process, by name. Its monitor also guards {@link #stopping}. */
  private static final Map<String, Draft> OPEN = new HashMap<>();

  private static boolean stopping;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Draft::discardAll, "reword-drafts"));
    } catch (IllegalStateException alreadyShuttingDown) {
      stopping = true;
    }
  }

  private final Path folder;
  private final FileChannel lock;

  private Draft(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes room for a draft. Its {@link #file} does not exist yet. */
  static Draft beside(Path target) throws IOException {
    synchronized (OPEN) {
      requireRunning();
      for (int attempt = 1; ; attempt++) {
        String name = nameFor(HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()));
        try {
          Draft draft = create(target.resolveSibling(name));
          OPEN.put(name, draft);
          return draft;
        } catch (NoSuchFileException takenForAbandoned) {
          // Until it is locked, another process may remove it.
          if (attempt == ATTEMPTS) {
            throw takenForAbandoned;
          }
        }
      }
    }
  }

  Path file() {
    return folder.resolve(CONTENT);
  }

  void moveTo(Path target) throws IOException {
    synchronized (OPEN) {
      requireRunning();
      Files.move(file(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (OPEN) {
      OPEN.remove(folder.getFileName().toString());
      discard();
    }
  }

  /** Removes the drafts in a folder whose process has ended, as far as this user may. */
  static void removeAbandonedIn(Path parent) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent, Draft::isDraft)) {
      entries.forEach(Draft::removeIfAbandoned);
    } catch (IOException | DirectoryIteratorException unreadable) {
      // Writing there will say what is wrong.
    }
  }

  /** The name ends in a checksum, so that none that a user has chosen passes for it. */
  private static String nameFor(String random) {
    CRC32 checksum = new CRC32();
    checksum.update(random.getBytes(US_ASCII));
    return ".reword-" + random + HexFormat.of().toHexDigits((int) checksum.getValue()) + ".tmp";
  }

  private static boolean isDraft(Path entry) {
    Matcher name = NAME.matcher(entry.getFileName().toString());
    return name.matches()
        && name.group().equals(nameFor(name.group(1)))
        && Files.isDirectory(entry, NOFOLLOW_LINKS);
  }

  private static Draft create(Path folder) throws IOException {
    boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    if (posix) {
      Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    } else {
      Files.createDirectory(folder);
    }
    try {
      // A umask or a default ACL can take even the owner's rights.
      if (posix && !Files.getPosixFilePermissions(folder).containsAll(PRIVATE)) {
        Files.setPosixFilePermissions(folder, PRIVATE);
      }
      return new Draft(folder, createLock(folder.resolve(LOCK)));
    } catch (IOException e) {
      Files.deleteIfExists(folder);
      throw e;
    }
  }

  private static FileChannel createLock(Path file) throws IOException {
    FileChannel channel = FileAccess.createPrivate(file);
    try {
      channel.lock();
    } catch (IOException noLocksHere) {
      // Then no other process gets the lock either, and so none removes the draft.
    }
    if (!Files.exists(file)) {
      channel.close();
      throw new NoSuchFileException(file.toString());
    }
    return channel;
  }

  private static void removeIfAbandoned(Path folder) {
    synchronized (OPEN) {
      // Closing a second channel to one of our own locks would release it.
      if (OPEN.containsKey(folder.getFileName().toString())) {
        return;
      }
      try {
        if (!Files.exists(folder.resolve(LOCK), NOFOLLOW_LINKS)) {
          Files.delete(folder);
          return;
        }
        try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), WRITE, NOFOLLOW_LINKS)) {
          if (lock.tryLock() != null) {
            new Draft(folder, lock).discard();
          }
        }
      } catch (IOException | OverlappingFileLockException notOurs) {
        // It is in use, belongs to another user, or holds something else as well.
      }
    }
  }

  /** The lock goes last, so that a folder without one is always empty. */
  private void discard() throws IOException {
    try (lock) {
      Files.deleteIfExists(file());
      Files.deleteIfExists(folder.resolve(LOCK));
    }
    Files.deleteIfExists(folder);
  }

  private static void discardAll() {
    synchronized (OPEN) {
      stopping = true;
      OPEN.values().forEach(Draft::discardWhileInUse);
    }
  }

  private void discardWhileInUse() {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        discard();
        return;
      } catch (DirectoryNotEmptyException createdMeanwhile) {
        // Its writer is still running, and has only now made the file.
      } catch (IOException leftForTheNextRun) {
        return;
      }
    }
  }

  private static void requireRunning() throws IOException {
    if (stopping) {
      throw new IOException("the program is stopping");
    }
  }
}

package dev.reword.git;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The paths that a repository tracks, with one byte in each character. Immutable. */
final class GitIndex {
  private static final int SIGNATURE = 0x44495243;
  private static final int STAT_LENGTH = 40;
  private static final int HAS_MORE_FLAGS = 0x4000;
  private static final int COMPRESSED_VERSION = 4;
  private static final int ALIGNMENT = 8;

  /** No system opens a longer one, and a damaged index could ask for gigabytes. */
  private static final int LONGEST_PATH = 32_767;

  private final NavigableSet<String> paths = new TreeSet<>();

  private GitIndex() {}

  /** Reads versions 2 to 4 of the index file. What cannot be read counts as not tracked. */
  static GitIndex of(byte[] bytes, int hashLength) {
    GitIndex index = new GitIndex();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      if (in.getInt() == SIGNATURE) {
        index.readEntries(in, hashLength);
      }
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      index.paths.clear();
    }
    return index;
  }

  /** Whether it tracks a file, or any file in a folder. */
  boolean tracks(String path, boolean isFolder) {
    String inside = isFolder ? paths.ceiling(path + "/") : null;
    return inside != null ? inside.startsWith(path + "/") : !isFolder && paths.contains(path);
  }

  private void readEntries(ByteBuffer in, int hashLength) {
    boolean isCompressed = in.getInt() == COMPRESSED_VERSION;
    StringBuilder path = new StringBuilder();
    for (int count = in.getInt(); count > 0; count--) {
      int start = in.position();
      in.position(start + STAT_LENGTH + hashLength);
      if ((in.getShort() & HAS_MORE_FLAGS) != 0) {
        in.getShort();
      }
      // A compressed path says how much to drop from the end of the one before it.
      path.setLength(isCompressed ? path.length() - number(in) : 0);
      for (byte b = in.get(); b != 0; b = in.get()) {
        path.append((char) Byte.toUnsignedInt(b));
      }
      checkLength(path.length());
      paths.add(path.toString());
      if (!isCompressed) {
        in.position(in.position() + Math.floorMod(start - in.position(), ALIGNMENT));
      }
    }
  }

  private static int number(ByteBuffer in) {
    int value = -1;
    byte b;
    do {
      b = in.get();
      value = ((value + 1) << 7) | (b & 0x7F);
      checkLength(value);
    } while (b < 0);
    return value;
  }

  private static void checkLength(int length) {
    if (length > LONGEST_PATH) {
      throw new IllegalArgumentException("a path is too long");
    }
  }
}

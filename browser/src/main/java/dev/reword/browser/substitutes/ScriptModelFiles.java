package dev.reword.browser.substitutes;

import dev.reword.browser.ScriptPlatform;
import java.nio.ByteBuffer;

/** Opens the models that the script has handed over. */
public final class ScriptModelFiles {
  private ScriptModelFiles() {}

  public static ByteBuffer open(String name) {
    return ByteBuffer.wrap(ScriptPlatform.INSTANCE.bytesOf(name));
  }
}

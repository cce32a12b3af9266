package dev.reword.browser.substitutes;

import dev.reword.browser.ScriptPlatform;
import java.nio.ByteBuffer;

/** Opens the models that the script has handed over. The grammar opens each only once. */
public final class ScriptModelFiles {
  private ScriptModelFiles() {}

  public static ByteBuffer open(String name) {
    return ByteBuffer.wrap(ScriptPlatform.INSTANCE.takeModel(name));
  }
}

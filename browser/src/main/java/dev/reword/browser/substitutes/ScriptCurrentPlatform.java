package dev.reword.browser.substitutes;

import dev.reword.browser.ScriptPlatform;
import dev.reword.core.platform.Platform;

/** Gives the grammar the platform of the browser. */
public final class ScriptCurrentPlatform {
  private ScriptCurrentPlatform() {}

  public static Platform get() {
    return ScriptPlatform.INSTANCE;
  }
}

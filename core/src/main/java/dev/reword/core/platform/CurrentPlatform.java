package dev.reword.core.platform;

/**
 * The platform for the grammar, whose tables are shared by the whole program. The JavaScript build
 * puts a class of its own in the place of this one.
 */
public final class CurrentPlatform {
  private CurrentPlatform() {}

  public static Platform get() {
    return JvmPlatform.INSTANCE;
  }
}

package dev.reword.browser;

import java.util.Collection;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Tells TeaVM which word tables to put into the script. Those for inflection stay out. */
public final class BundledTables implements ResourcesPolicy {
  static final String FOLDER = "dev/reword/core/platform/";

  @Override
  public String[] supplyResources(Collection<? extends String> reachedClasses) {
    return new String[] {FOLDER + "TSCharacters.txt"};
  }
}

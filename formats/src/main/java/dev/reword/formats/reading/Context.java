package dev.reword.formats.reading;

import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Place;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.tree.Node;

/** What a format may ask of the loader while it reads one file. */
public interface Context {
  Platform platform();

  Settings settings();

  /** Notes settings that the file gives, so that the loader can refuse those that nothing uses. */
  void offer(Settings fromFile);

  /** Tells the user of something that does not stop the file from loading. */
  void warn(Place place, String description);

  /** The rules of another file, of any format, with {@code defaults} under the user's settings. */
  RuleSet include(Node reference, Settings defaults);
}

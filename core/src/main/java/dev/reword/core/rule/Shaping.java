package dev.reword.core.rule;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** How a replacement is fitted to the text around it. */
public record Shaping(LetterCase letterCase, Set<Repair> repairs) {
  private static final Map<Shaping, Shaping> SHARED = new ConcurrentHashMap<>();

  /** One instance for all rules that are shaped alike, of which there may be thousands. */
  public static Shaping of(LetterCase letterCase, Set<Repair> repairs) {
    return SHARED.computeIfAbsent(new Shaping(letterCase, repairs), shaping -> shaping);
  }

  /** What becomes of the capitals of the match. */
  public enum LetterCase {
    AS_WRITTEN,
    /** The replacement takes the match's capitals and its kind of apostrophe. */
    KEEP
  }

  /** What is mended around an edit. */
  public enum Repair {
    /** An a or an before the edit follows the new sound. */
    ARTICLE,
    /** A wrapped line or a no-break space inside the match survives. */
    GAPS,
    /** A deleted word takes its space along. */
    DELETION
  }

  public boolean mends(Repair repair) {
    return repairs.contains(repair);
  }
}

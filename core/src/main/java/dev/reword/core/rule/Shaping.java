package dev.reword.core.rule;

import dev.reword.core.document.WrapperElement;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a replacement is fitted to the text around it. */
public record Shaping(LetterCase letterCase, Set<Repair> repairs, @Nullable Marking marking) {
  /** Not by the record itself, whose generated methods take 20 ms to link. */
  private static final Map<List<Object>, Shaping> SHARED = new ConcurrentHashMap<>();

  /** What becomes of the capitals of the match. */
  public enum LetterCase {
    AS_WRITTEN,
    /**
     * The replacement takes the match's capitals and its kind of apostrophe. Nothing is lowered.
     */
    KEEP,
    /**
     * As {@link #KEEP}, but a replacement that differs from the match only in case is as written.
     */
    KEEP_UNLESS_RECASING,
    /** Only a first capital is taken over. */
    FIRST_LETTER,
    /** All capitals are taken over, and a first capital goes to every word. */
    EVERY_WORD,
    /** Upper case, a first capital or lower case, whatever the replacement had itself. */
    IMPOSED
  }

  /** What is mended around an edit. */
  public enum Repair {
    /** An a or an before the edit, or at its end, follows the new sound. */
    ARTICLE,
    /** A wrapped line or a no-break space inside the match survives. */
    GAPS,
    /** A deleted word takes its space along. */
    DELETION,
    /** The period of an abbreviation is not lost as a full stop, nor doubled, nor left behind. */
    FULL_STOP,
    /** A possessive ending after the edit suits the new word: kids', children's. */
    POSSESSIVE,
    /** A phrase inside a longer occurrence of its own replacement is right already. */
    GROWTH,
    /** Words that the replacement repeats stay where they are, even if no markup is among them. */
    SHARED_WORDS,
    /** The replacement goes where the match starts, even if it repeats words that have markup. */
    WHOLE_MATCH,
    /** The verbs of which the match is the subject become plural. */
    PLURAL_VERBS,
    SINGULAR_VERBS,
    /** Whitespace that ends the match stays, if the replacement ends in a letter or digit. */
    TRAILING_SPACE,
    /** Once a chain has put a name into a run, later names get a space after a letter. */
    SPACE_BETWEEN_NAMES
  }

  /**
   * Wraps each match in an element, where a document can hold one.
   *
   * @param wrapper gives the element for the matched text
   * @param keepsText whether the match is only marked, and not replaced
   */
  public record Marking(Function<String, WrapperElement> wrapper, boolean keepsText) {}

  /** One instance for all rules that are shaped alike, of which there may be thousands. */
  public static Shaping of(LetterCase letterCase, Set<Repair> repairs) {
    Set<Repair> copy = EnumSet.noneOf(Repair.class);
    copy.addAll(repairs);
    return SHARED.computeIfAbsent(
        List.of(letterCase, copy), key -> new Shaping(letterCase, copy, null));
  }

  public static Shaping asWritten() {
    return of(LetterCase.AS_WRITTEN, Set.of());
  }

  /** The shaping of a native phrase with nothing but {@code find} and {@code replace}. */
  public static Shaping ofWords() {
    return of(LetterCase.KEEP, Set.of(Repair.ARTICLE, Repair.GAPS, Repair.DELETION));
  }

  public boolean mends(Repair repair) {
    return repairs.contains(repair);
  }

  public boolean agrees() {
    return mends(Repair.PLURAL_VERBS) || mends(Repair.SINGULAR_VERBS);
  }
}

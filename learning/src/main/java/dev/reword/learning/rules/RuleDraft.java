package dev.reword.learning.rules;

import dev.reword.core.english.WordClass;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A native rule that may be learnt.
 *
 * @param phrase the old words; with {@code inflect}, in their base form
 * @param pattern what it matches if the phrase alone does not say; otherwise empty
 * @param replacement for a pattern, a template
 * @param shields longer phrases in which it changes nothing
 */
record RuleDraft(
    String phrase,
    String pattern,
    String replacement,
    @Nullable WordClass inflect,
    List<String> shields) {

  static RuleDraft of(String phrase, String replacement, @Nullable WordClass inflect) {
    return new RuleDraft(phrase, "", replacement, inflect, List.of());
  }

  RuleDraft withShields(List<String> phrases) {
    return new RuleDraft(phrase, pattern, replacement, inflect, phrases);
  }

  RuleDraft withWords(String before, String after) {
    return of(joined(before, phrase, after), joined(before, replacement, after), inflect);
  }

  /** Only before a term with a tag. */
  RuleDraft before(String tag) {
    return matching(terms() + " [<next>#" + tag + "]", joined("", template(), "$<next>"));
  }

  /** Only after a term with a tag. */
  RuleDraft after(String tag) {
    return matching("[<previous>#" + tag + "] " + terms(), joined("$<previous>", template(), ""));
  }

  /** Only where its one word has a tag. */
  RuleDraft taggedAs(String tag) {
    return matching("(" + terms() + " && #" + tag + ")", template());
  }

  /** All that a match can be written as, in lower case. */
  List<String> spellings() {
    String lower = Text.lower(phrase);
    return inflect == null
        ? List.of(lower)
        : inflect.forms().stream()
            .flatMap(form -> EnglishTables.inflector().spellings(lower, form).stream())
            .distinct()
            .toList();
  }

  /** Its keys with their values, in the order in which they are written. */
  Map<String, String> keys() {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(pattern.isEmpty() ? "find" : "match", pattern.isEmpty() ? phrase : pattern);
    keys.put("replace", replacement);
    if (inflect != null) {
      keys.put("inflect", Text.lower(inflect.name()));
    }
    // A replacement takes the capitals of its match, so it could not lower them.
    if (phrase.equalsIgnoreCase(replacement)
        && !phrase.equals(replacement)
        && !phrase.equals(Text.lower(phrase))
        && pattern.isEmpty()) {
      keys.put("case", "exact");
    }
    return keys;
  }

  /** A rule that writes what it finds protects that phrase from shorter rules. */
  List<RuleDraft> shieldRules() {
    return shields.stream()
        .map(shield -> of(shield, shield, inflects(shield) ? inflect : null))
        .toList();
  }

  private boolean inflects(String shield) {
    return inflect == WordClass.VERB
        ? shield.startsWith(phrase + " ")
        : shield.endsWith(" " + phrase);
  }

  private RuleDraft matching(String newPattern, String template) {
    return new RuleDraft(phrase, newPattern, template, null, List.of());
  }

  private String terms() {
    return Text.lower(phrase);
  }

  private String template() {
    return replacement.replace("$", "$$");
  }

  private static String joined(String before, String middle, String after) {
    return Text.trim(Text.singleSpaced(before + " " + middle + " " + after));
  }
}

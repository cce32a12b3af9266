package dev.reword.generator.reading;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.PatternSlot;
import dev.reword.generator.lexicon.PhraseKind;
import dev.reword.generator.lexicon.TermFeatures;
import dev.reword.generator.settings.SentenceType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the patterns of a lexicon. One with a slot that leads nowhere is left out. */
final class PatternReader {
  private static final Pattern SLOT =
      Pattern.compile("([A-Z]{2,})(?:\\.([^:?]+))?(?::(.*?))?(\\?)?", Pattern.DOTALL);
  private static final String TYPE_TAG = "sentenceType:";

  final Map<String, ParsedLexicon.Pattern> byId = new LinkedHashMap<>();

  /** The kinds of all patterns, also of those that are left out. */
  final Map<String, PhraseKind> kinds = new LinkedHashMap<>();

  private final Map<String, ParsedLexicon.TermSet> sets;

  PatternReader(
      LexiconField patterns, Map<String, ParsedLexicon.TermSet> sets, Set<String> constraintIds) {
    this.sets = sets;
    Map<String, LexiconField> members = patterns.members();
    members.values().removeIf(pattern -> !pattern.required().isObject());
    members.forEach(
        (id, pattern) ->
            kinds.put(
                id,
                Objects.requireNonNullElse(
                    pattern
                        .get("type")
                        .required()
                        .oneOf(List.of(PhraseKind.values()), kind -> kind.id),
                    PhraseKind.SENTENCE)));
    members.forEach((id, pattern) -> read(id, pattern, constraintIds));
  }

  private void read(String id, LexiconField pattern, Set<String> constraintIds) {
    List<LexiconField> items = pattern.get("slots").someItems();
    List<PatternSlot> slots = items.stream().map(this::slot).filter(Objects::nonNull).toList();
    Set<String> constraints = new HashSet<>();
    for (LexiconField item : pattern.get("constraints").items()) {
      String constraint = item.required().text();
      if (constraint != null && item.refersTo("constraint", constraint, constraintIds)) {
        constraints.add(constraint);
      }
    }
    Set<String> tags = pattern.get("tags").tags();
    double weight = pattern.get("weight").weight();
    if (!slots.isEmpty() && slots.size() == items.size()) {
      byId.put(
          id,
          new ParsedLexicon.Pattern(
              id,
              requireNonNull(kinds.get(id)),
              slots,
              weight,
              tags,
              constraints,
              typeOf(slots, tags, pattern.get("tags"))));
    }
  }

  private static SentenceType typeOf(
      List<PatternSlot> slots, Set<String> tags, LexiconField field) {
    for (String tag : tags) {
      if (tag.startsWith(TYPE_TAG)
          && field.refersTo(
              "sentence type", tag.substring(TYPE_TAG.length()), SentenceType.ids())) {
        return requireNonNull(SentenceType.named(tag.substring(TYPE_TAG.length())));
      }
    }
    boolean asks =
        slots.get(slots.size() - 1) instanceof PatternSlot.Literal last
            && last.text().value.equals("?");
    return asks ? SentenceType.QUESTION : SentenceType.SIMPLE;
  }

  private @Nullable PatternSlot slot(LexiconField field) {
    String text = field.required().text();
    if (text == null) {
      return null;
    }
    Matcher parts = SLOT.matcher(text);
    if (!parts.matches()) {
      boolean quoted = text.length() > 2 && text.startsWith("'") && text.endsWith("'");
      return new PatternSlot.Literal(
          LexiconTerm.literal(quoted ? text.substring(1, text.length() - 1) : text));
    }
    try {
      return named(parts.group(1), parts.group(2), parts.group(3), parts.group(4) != null);
    } catch (IllegalArgumentException e) {
      field.warn(e.getMessage() + "; the pattern is ignored");
      return null;
    }
  }

  private PatternSlot named(
      String name, @Nullable String form, @Nullable String id, boolean optional) {
    PartOfSpeech pos =
        PartOfSpeech.IN_LEXICONS.stream()
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElse(null);
    if (pos != null) {
      ParsedLexicon.TermSet set = id == null ? null : sets.get(id);
      require(
          id == null || (set != null && set.pos() == pos),
          "there is no term set \"" + id + "\" with the pos " + pos.id);
      return new PatternSlot.Drawn(pos, inflection(pos, form), id, optional);
    }
    PhraseKind kind = PhraseKind.ofSlot(name);
    require(
        kind != null || List.of("BE", "HAVE", "DO", "PUNCT").contains(name),
        "unknown slot " + name + " (write '" + name + "' for the word)");
    require(form == null, name + " has no forms");
    if (kind != null) {
      require(
          id == null || kinds.get(id) == kind,
          "there is no pattern \"" + id + "\" of the type " + kind.id);
      return new PatternSlot.Nested(kind, id, optional);
    }
    require(id == null, name + " takes no id");
    return name.equals("PUNCT")
        ? new PatternSlot.Stop(optional)
        : new PatternSlot.Auxiliary(
            LexiconTerm.of(Text.lower(name), PartOfSpeech.AUX, TermFeatures.NONE), optional);
  }

  private static PatternSlot.Inflection inflection(PartOfSpeech pos, @Nullable String form) {
    if (form == null) {
      return PatternSlot.Inflection.NONE;
    }
    Set<String> forms =
        Text.wordSet(
            Map.of(PartOfSpeech.NOUN, "sg pl", PartOfSpeech.VERB, "present past base s ing en")
                .getOrDefault(pos, ""));
    require(forms.contains(form), pos.name() + " has no form \"" + form + "\"");
    return PatternSlot.Inflection.valueOf(Text.upper(form));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}

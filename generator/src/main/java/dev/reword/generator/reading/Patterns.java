package dev.reword.generator.reading;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Features;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Slot;
import dev.reword.generator.lexicon.Term;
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
final class Patterns {
  private static final Pattern SLOT =
      Pattern.compile("([A-Z]{2,})(?:\\.([^:?]+))?(?::(.*?))?(\\?)?", Pattern.DOTALL);
  private static final String TYPE_TAG = "sentenceType:";

  final Map<String, Lexicon.Pattern> byId = new LinkedHashMap<>();

  /** The kinds of all patterns, also of those that are left out. */
  final Map<String, Kind> kinds = new LinkedHashMap<>();

  private final Map<String, Lexicon.TermSet> sets;

  Patterns(Field patterns, Map<String, Lexicon.TermSet> sets, Set<String> constraintIds) {
    this.sets = sets;
    Map<String, Field> members = patterns.members();
    members.values().removeIf(pattern -> !pattern.required().isObject());
    members.forEach(
        (id, pattern) ->
            kinds.put(
                id,
                Objects.requireNonNullElse(
                    pattern.get("type").required().oneOf(List.of(Kind.values()), kind -> kind.id),
                    Kind.SENTENCE)));
    members.forEach((id, pattern) -> read(id, pattern, constraintIds));
  }

  private void read(String id, Field pattern, Set<String> constraintIds) {
    List<Field> items = pattern.get("slots").someItems();
    List<Slot> slots = items.stream().map(this::slot).filter(Objects::nonNull).toList();
    Set<String> constraints = new HashSet<>();
    for (Field item : pattern.get("constraints").items()) {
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
          new Lexicon.Pattern(
              id,
              requireNonNull(kinds.get(id)),
              slots,
              weight,
              tags,
              constraints,
              typeOf(slots, tags, pattern.get("tags"))));
    }
  }

  private static SentenceType typeOf(List<Slot> slots, Set<String> tags, Field field) {
    for (String tag : tags) {
      if (tag.startsWith(TYPE_TAG)
          && field.refersTo(
              "sentence type", tag.substring(TYPE_TAG.length()), SentenceType.ids())) {
        return requireNonNull(SentenceType.named(tag.substring(TYPE_TAG.length())));
      }
    }
    boolean asks =
        slots.get(slots.size() - 1) instanceof Slot.Literal last && last.text().value.equals("?");
    return asks ? SentenceType.QUESTION : SentenceType.SIMPLE;
  }

  private @Nullable Slot slot(Field field) {
    String text = field.required().text();
    if (text == null) {
      return null;
    }
    Matcher parts = SLOT.matcher(text);
    if (!parts.matches()) {
      boolean quoted = text.length() > 2 && text.startsWith("'") && text.endsWith("'");
      return new Slot.Literal(Term.literal(quoted ? text.substring(1, text.length() - 1) : text));
    }
    try {
      return named(parts.group(1), parts.group(2), parts.group(3), parts.group(4) != null);
    } catch (IllegalArgumentException e) {
      field.warn(e.getMessage() + "; the pattern is ignored");
      return null;
    }
  }

  private Slot named(String name, @Nullable String form, @Nullable String id, boolean optional) {
    Pos pos =
        Pos.IN_LEXICONS.stream()
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElse(null);
    if (pos != null) {
      Lexicon.TermSet set = id == null ? null : sets.get(id);
      require(
          id == null || (set != null && set.pos() == pos),
          "there is no term set \"" + id + "\" with the pos " + pos.id);
      return new Slot.Drawn(pos, inflection(pos, form), id, optional);
    }
    Kind kind = Kind.ofSlot(name);
    require(
        kind != null || List.of("BE", "HAVE", "DO", "PUNCT").contains(name),
        "unknown slot " + name + " (write '" + name + "' for the word)");
    require(form == null, name + " has no forms");
    if (kind != null) {
      require(
          id == null || kinds.get(id) == kind,
          "there is no pattern \"" + id + "\" of the type " + kind.id);
      return new Slot.Nested(kind, id, optional);
    }
    require(id == null, name + " takes no id");
    return name.equals("PUNCT")
        ? new Slot.Stop(optional)
        : new Slot.Auxiliary(Term.of(Text.lower(name), Pos.AUX, Features.NONE), optional);
  }

  private static Slot.Inflection inflection(Pos pos, @Nullable String form) {
    if (form == null) {
      return Slot.Inflection.NONE;
    }
    Set<String> forms =
        Text.wordSet(
            Map.of(Pos.NOUN, "sg pl", Pos.VERB, "present past base s ing en")
                .getOrDefault(pos, ""));
    require(forms.contains(form), pos.name() + " has no form \"" + form + "\"");
    return Slot.Inflection.valueOf(Text.upper(form));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}

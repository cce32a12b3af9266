package dev.reword.generator.reading;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.formats.reading.Regexes;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ConstraintTarget;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.TextUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the constraints and invariants of a lexicon. */
record ConstraintReader(
    TermSetReader sets, PatternReader patterns, Map<String, Predicate<List<String>>> registered) {
  private static final String REGEX_PREFIX = "match:";

  List<Constraint> constraints(LexiconField list) {
    List<Constraint> constraints = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Set<String> bound =
        patterns.byId.values().stream()
            .flatMap(pattern -> pattern.constraints().stream())
            .collect(Collectors.toSet());
    for (LexiconField item : list.objects()) {
      String id = id(item, ids);
      String level = item.get("level").required().oneOf(List.of("hard", "soft"), name -> name);
      TextUnit scope = item.get("scope").required().constant(TextUnit.class);
      Constraint.Type type = item.get("type").required().constant(Constraint.Type.class);
      ConstraintTarget target = ConstraintTarget.parse(item.get("target").requiredText());
      long value =
          value(
              item.get("value"),
              type == Constraint.Type.MAX_COUNT || type == Constraint.Type.MIN_COUNT);
      Predicate<List<String>> check =
          type == Constraint.Type.CUSTOM ? check(item.get("customFn")) : ConstraintReader::passes;
      if (leadsSomewhere(target, item.get("target")) && scope != null && type != null) {
        constraints.add(
            new Constraint(
                id, "hard".equals(level), scope, type, target, value, check, bound.contains(id)));
      }
    }
    return constraints;
  }

  List<ParsedLexicon.Invariant> invariants(LexiconField list) {
    List<ParsedLexicon.Invariant> invariants = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (LexiconField item : list.objects()) {
      String id = id(item, ids);
      ParsedLexicon.Invariant.Type type =
          item.get("type").required().constant(ParsedLexicon.Invariant.Type.class);
      TextUnit scope = item.get("scope").required().constant(TextUnit.class);
      Predicate<List<String>> check =
          type == ParsedLexicon.Invariant.Type.CUSTOM
              ? check(item.get("customFn"))
              : ConstraintReader::passes;
      if (type != null && scope != null) {
        invariants.add(new ParsedLexicon.Invariant(id, type, scope, check));
      }
    }
    return invariants;
  }

  private static String id(LexiconField item, Set<String> earlier) {
    String id = item.get("id").requiredText();
    if (!earlier.add(id) && !id.isEmpty()) {
      item.get("id").warn("the id \"" + id + "\" is used twice; both apply");
    }
    return id;
  }

  private static long value(LexiconField field, boolean needed) {
    double value = (needed ? field.required() : field).number(0);
    if (needed && (value < 0 || value != Math.rint(value))) {
      field.error("expected a whole number of 0 or more");
    }
    return (long) value;
  }

  private boolean leadsSomewhere(ConstraintTarget target, LexiconField field) {
    return switch (target.sort()) {
      case TERM_SET -> field.refersTo("term set", target.name(), sets.byId.keySet());
      case PATTERN -> field.refersTo("pattern", target.name(), patterns.kinds.keySet());
      case POS ->
          field.refersTo(
              "part of speech",
              target.name(),
              Stream.of(PartOfSpeech.values()).map(pos -> pos.id).toList());
      default -> true;
    };
  }

  private Predicate<List<String>> check(LexiconField field) {
    String name = field.requiredText();
    if (!name.startsWith(REGEX_PREFIX)) {
      return !name.isBlank() && field.refersTo("registered check", name, registered.keySet())
          ? registered.getOrDefault(name, ConstraintReader::passes)
          : ConstraintReader::passes;
    }
    try {
      FilePosition place = FilePosition.of(field.path());
      Predicate<String> finds =
          Regexes.finder(
              Regexes.compile(
                  name.substring(REGEX_PREFIX.length()), Set.of(), place, JvmPlatform.INSTANCE),
              place);
      return occurrences -> finds.test(String.join(" ", occurrences));
    } catch (RuleFault fault) {
      field.error(fault.problems().get(0).description());
      return ConstraintReader::passes;
    }
  }

  private static boolean passes(List<String> unused) {
    return true;
  }
}

package dev.reword.generator.reading;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.Place;
import dev.reword.core.rule.RuleFault;
import dev.reword.formats.reading.Regexes;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Target;
import dev.reword.generator.lexicon.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the constraints and invariants of a lexicon. */
record Checks(TermSets sets, Patterns patterns, Map<String, Predicate<List<String>>> registered) {
  private static final String REGEX_PREFIX = "match:";

  List<Constraint> constraints(Field list) {
    List<Constraint> constraints = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Set<String> bound =
        patterns.byId.values().stream()
            .flatMap(pattern -> pattern.constraints().stream())
            .collect(Collectors.toSet());
    for (Field item : list.objects()) {
      String id = id(item, ids);
      String level = item.get("level").required().oneOf(List.of("hard", "soft"), name -> name);
      Unit scope = item.get("scope").required().constant(Unit.class);
      Constraint.Type type = item.get("type").required().constant(Constraint.Type.class);
      Target target = Target.parse(item.get("target").requiredText());
      long value =
          value(
              item.get("value"),
              type == Constraint.Type.MAX_COUNT || type == Constraint.Type.MIN_COUNT);
      Predicate<List<String>> check =
          type == Constraint.Type.CUSTOM ? check(item.get("customFn")) : Checks::passes;
      if (leadsSomewhere(target, item.get("target")) && scope != null && type != null) {
        constraints.add(
            new Constraint(
                id, "hard".equals(level), scope, type, target, value, check, bound.contains(id)));
      }
    }
    return constraints;
  }

  List<Lexicon.Invariant> invariants(Field list) {
    List<Lexicon.Invariant> invariants = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (Field item : list.objects()) {
      String id = id(item, ids);
      Lexicon.Invariant.Type type =
          item.get("type").required().constant(Lexicon.Invariant.Type.class);
      Unit scope = item.get("scope").required().constant(Unit.class);
      Predicate<List<String>> check =
          type == Lexicon.Invariant.Type.CUSTOM ? check(item.get("customFn")) : Checks::passes;
      if (type != null && scope != null) {
        invariants.add(new Lexicon.Invariant(id, type, scope, check));
      }
    }
    return invariants;
  }

  private static String id(Field item, Set<String> earlier) {
    String id = item.get("id").requiredText();
    if (!earlier.add(id) && !id.isEmpty()) {
      item.get("id").warn("the id \"" + id + "\" is used twice; both apply");
    }
    return id;
  }

  private static long value(Field field, boolean needed) {
    double value = (needed ? field.required() : field).number(0);
    if (needed && (value < 0 || value != Math.rint(value))) {
      field.error("expected a whole number of 0 or more");
    }
    return (long) value;
  }

  private boolean leadsSomewhere(Target target, Field field) {
    return switch (target.sort()) {
      case TERM_SET -> field.refersTo("term set", target.name(), sets.byId.keySet());
      case PATTERN -> field.refersTo("pattern", target.name(), patterns.kinds.keySet());
      case POS ->
          field.refersTo(
              "part of speech", target.name(), Stream.of(Pos.values()).map(pos -> pos.id).toList());
      default -> true;
    };
  }

  private Predicate<List<String>> check(Field field) {
    String name = field.requiredText();
    if (!name.startsWith(REGEX_PREFIX)) {
      return !name.isBlank() && field.refersTo("registered check", name, registered.keySet())
          ? registered.getOrDefault(name, Checks::passes)
          : Checks::passes;
    }
    try {
      Place place = Place.of(field.path());
      Predicate<String> finds =
          Regexes.finder(
              Regexes.compile(
                  name.substring(REGEX_PREFIX.length()), Set.of(), place, JvmPlatform.INSTANCE),
              place);
      return occurrences -> finds.test(String.join(" ", occurrences));
    } catch (RuleFault fault) {
      field.error(fault.problems().get(0).description());
      return Checks::passes;
    }
  }

  private static boolean passes(List<String> unused) {
    return true;
  }
}

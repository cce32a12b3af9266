package dev.reword.requests;

import static java.util.Objects.requireNonNull;

import dev.reword.core.pattern.PatternFault;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.tree.Json;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.loading.TransformSetup;
import dev.reword.project.RuleRequest;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The operations of the HTTP API, from the JSON of a request to that of its answer. Safe to share.
 */
public final class JsonApi {
  private final Map<String, Function<String, Json>> operations;
  private final Json choices;

  /** A request that brings no rules gets {@code ownRules}, which follow their files. */
  public JsonApi(RuleRequest ownRules) {
    RuleOperations rules = new RuleOperations(new RuleCache(ownRules));
    GeneratorOperations generator = new GeneratorOperations(TransformSetup.registry());
    operations =
        Map.of(
            "apply", rules::apply,
            "check", rules::check,
            "find", rules::find,
            "tag", rules::tag,
            "transform", generator::transform,
            "generate", generator::generate);
    choices =
        Json.of("formats", RuleFormats.names())
            .and("transforms", generator.transforms().ids())
            .and("lexicons", BuiltInLexicons.NAMES)
            .and("packs", Packs.NAMES);
  }

  public Set<String> operations() {
    return operations.keySet();
  }

  /** Does one of the {@link #operations}. A fault in the request is thrown; see {@link #error}. */
  public String answer(String operation, String request) {
    return requireNonNull(operations.get(operation), operation).apply(request).toString();
  }

  /** The names that requests can choose from. */
  public String choices() {
    return choices.toString();
  }

  /** The answer to a request that has failed, with the place of the fault if it has one. */
  public static String error(Exception cause) {
    Json error = Json.of("message", Objects.toString(cause.getMessage(), cause.toString()));
    if (cause instanceof RuleFault fault) {
      FilePosition first = fault.problems().get(0).place();
      error
          .and("line", first.line())
          .and("column", first.column())
          .and("problems", fault.problems().stream().map(Json::ofProblem).toList());
    } else if (cause instanceof PatternFault fault) {
      error.and("line", 1).and("column", fault.offset() + 1);
    } else {
      error.and("line", 0).and("column", 0);
    }
    return Json.of("error", error).toString();
  }
}

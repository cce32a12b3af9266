package dev.reword.grammar.replacy;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.NodeValues;
import dev.reword.spi.MatchHook;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the hooks of a rule. */
final class HookReader {
  /** A question about the tokens of a paragraph from one index up to another. */
  interface Test {
    boolean holds(TokenParagraph paragraph, int start, int end);
  }

  private static final String WANTED = "match_if_predicate_is";
  private static final List<String> KEYS = List.of("name", "args", "kwargs", WANTED);

  private final ReplacyExtensions extensions;
  private final Consumer<String> warnings;

  HookReader(ReplacyExtensions extensions, Consumer<String> warnings) {
    this.extensions = extensions;
    this.warnings = warnings;
  }

  /** The test that a span has to pass. */
  Test read(Node node) {
    Fields hook = Fields.lenient(node);
    String name = hook.required("name", Node::text);
    for (Node.Entry entry : hook.mapping().entries()) {
      if (!KEYS.contains(entry.key()) && TypoHints.nearest(entry.key(), KEYS) != null) {
        warnings.accept(
            "the hook's key \""
                + entry.key()
                + "\" is ignored"
                + TypoHints.hint(entry.key(), KEYS));
      }
    }
    boolean wanted = hook.optional(WANTED, Node::flag, false);
    Test test = named(name, hook);
    return (paragraph, start, end) -> test.holds(paragraph, start, end) == wanted;
  }

  private Test named(String name, Fields hook) {
    Function<HookArguments, Test> builtIn =
        name.equals("debug_hook")
            ? this::debug
            : BuiltInHooks.BY_NAME.get(name.replace("preceeded", "preceded"));
    MatchHook custom = builtIn == null ? extensions.hook(name) : null;
    try {
      if (builtIn != null) {
        HookArguments arguments = new HookArguments(hook);
        Test test = builtIn.apply(arguments);
        arguments.refuseOthers();
        return test;
      }
      if (custom != null) {
        return custom(custom, hook);
      }
    } catch (RuleFault fault) {
      throw fault.about(name);
    }
    String nearest = TypoHints.nearest(name, BuiltInHooks.BY_NAME.keySet());
    throw hook.fault(
        "name",
        "unknown hook \""
            + name
            + "\""
            + (nearest != null
                ? TypoHints.hint(name, List.of(nearest))
                : " (a hook of your own is written in Java: see MatchHook in the API)"));
  }

  private static Test custom(MatchHook custom, Fields hook) {
    Node args = hook.mapping().get("args");
    try {
      MatchHook.Condition condition =
          custom.create(
              args == null ? null : NodeValues.of(args),
              hook.optional("kwargs", NodeValues::ofMapping, Map.of()));
      return (paragraph, start, end) ->
          condition.holds(Collections.unmodifiableList(paragraph.tokens), start, end);
    } catch (IllegalArgumentException | ClassCastException e) {
      throw hook.mapping().fault("wrong arguments: " + e.getMessage());
    }
  }

  private Test debug(HookArguments arguments) {
    String name = arguments.required("match_name", Node::text);
    return (paragraph, start, end) -> {
      warnings.accept("debug_hook: " + name + " matched " + paragraph.tokens.subList(start, end));
      return true;
    };
  }
}

package dev.reword.grammar.replacy;

import dev.reword.core.rule.RuleFault;
import dev.reword.formats.tree.Node;
import dev.reword.spi.MatchHook;
import dev.reword.spi.TokenAttribute;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The custom hooks and attributes: those that a program has given, then those that are services.
 */
public record ReplacyExtensions(
    List<MatchHook> hooks, List<TokenAttribute> attributes, Map<String, Object> propertyDefaults)
    implements Serializable {
  public static final ReplacyExtensions NONE =
      new ReplacyExtensions(List.of(), List.of(), Map.of());

  @Nullable MatchHook hook(String name) {
    return withServices(hooks, MatchHook.class)
        .filter(hook -> hook.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  TokenAttribute attribute(Node.Entry entry) {
    return withServices(attributes, TokenAttribute.class)
        .filter(attribute -> attribute.name().equals(entry.key()))
        .findFirst()
        .orElseThrow(
            () ->
                new RuleFault(
                    entry.place(),
                    "the custom attribute \""
                        + entry.key()
                        + "\" is not registered (see TokenAttribute in the Java API)"));
  }

  private static <T> Stream<T> withServices(List<T> given, Class<T> type) {
    return Stream.concat(
        given.stream(), ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get));
  }
}

package dev.reword.grammar.replacy;

import static java.util.Objects.requireNonNull;

import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The arguments of one use of a built-in hook. */
final class HookArguments {
  private final Fields hook;
  private final List<String> asked = new ArrayList<>();

  HookArguments(Fields hook) {
    this.hook = hook;
  }

  /** Parameters must be asked for in their order, since {@code args} is the first of them. */
  <T> T required(String name, Function<Node, T> reading) {
    if (given(name, asked.isEmpty()) == null) {
      throw hook.mapping()
          .fault(
              "it needs the argument \""
                  + name
                  + "\""
                  + (asked.isEmpty() ? "" : " under \"kwargs\""));
    }
    return new Fields(new Node.Mapping(List.of(entry(name)), hook.mapping().place()))
        .required(name, reading);
  }

  <T> T optional(String name, Function<Node, T> reading, T absent) {
    if (given(name, asked.isEmpty()) != null) {
      return required(name, reading);
    }
    asked.add(name);
    return absent;
  }

  void refuseOthers() {
    if (hook.has("args") && asked.isEmpty()) {
      throw hook.fault("args", "this hook takes no arguments");
    }
    if (!hook.has("args") && hook.has("kwargs")) {
      hook.required("kwargs", kwargs -> Fields.of(kwargs).allowOnly(asked));
    }
  }

  private Node.Entry entry(String name) {
    Node value = requireNonNull(given(name, asked.isEmpty()));
    asked.add(name);
    return new Node.Entry(name, value, value.place());
  }

  private @Nullable Node given(String name, boolean first) {
    if (hook.has("args")) {
      return first ? hook.mapping().get("args") : null;
    }
    return hook.has("kwargs") ? hook.required("kwargs", Node::mapping).get(name) : null;
  }
}

package dev.reword;

import java.util.function.Consumer;

/** Where warnings go unless a program asks for them. */
final class Warnings {
  static final Consumer<String> LOGGED =
      warning -> System.getLogger("dev.reword").log(System.Logger.Level.WARNING, warning);

  private Warnings() {}
}

package dev.reword.testing;

/** How a command ended. */
public record CommandResult(int status, String out, String err) {}

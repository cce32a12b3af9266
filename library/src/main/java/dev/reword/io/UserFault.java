package dev.reword.io;

import dev.reword.core.pattern.PatternFault;
import dev.reword.core.rule.RewordFault;

/** Something that a tool finds wrong with what its user has asked. The message is ready to show. */
public class UserFault extends RewordFault {
  public UserFault(String message) {
    super(message);
  }

  /** Whether an exception, from any layer, is for the user to put right, and so is no bug. */
  public static boolean is(Throwable thrown) {
    return thrown instanceof RewordFault || thrown instanceof PatternFault;
  }
}

package dev.reword;

import dev.reword.core.pattern.PatternFault;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import java.util.function.Supplier;

/**
 * A fault in rules, or a limit that was passed. The message is ready to show to the user; for
 * faults in rule files it has a line for each, in the form {@code file:line:column: what to do}.
 */
public final class RewordException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final int column;

  private RewordException(RuntimeException fault, FilePosition place) {
    super(fault.getMessage(), fault);
    this.file = place.file();
    this.line = place.line();
    this.column = place.column();
  }

  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuleFault fault) {
      throw new RewordException(fault, fault.problems().get(0).place());
    } catch (RewordFault | PatternFault fault) {
      throw new RewordException(fault, FilePosition.of(""));
    }
  }

  /** The rule file of the first fault; empty if the fault is not in a file. */
  public String file() {
    return file;
  }

  /** The line of the first fault, from 1; 0 if it has none. */
  public int line() {
    return line;
  }

  /** The column of the first fault, from 1; 0 if it has none. */
  public int column() {
    return column;
  }
}

package dev.reword.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.io.Output;
import dev.reword.report.TerminalStyle;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The surroundings of one run. Results go to {@code out}, and all else to {@code err}.
 *
 * @param folder the working folder, absolute
 * @param outStyle how results may be coloured
 * @param outIsTerminal whether results are shown on a screen, with colours or without
 * @param errIsTerminal whether progress may be shown
 */
public record Console(
    InputStream in,
    Output out,
    PrintWriter err,
    Path folder,
    TerminalStyle outStyle,
    boolean outIsTerminal,
    boolean errIsTerminal) {

  /** The streams of this process. Text is written as UTF-8, whatever the locale is. */
  public static Console ofProcess() {
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    boolean isDumb = "dumb".equals(System.getenv("TERM"));
    return new Console(
        System.in,
        Output.toBytes(new FileOutputStream(FileDescriptor.out)),
        err,
        Path.of("").toAbsolutePath(),
        styleFor(isTerminal("out") && !isDumb),
        isTerminal("out"),
        isTerminal("err") && !isDumb);
  }

  public static Console ofWriters(InputStream in, PrintWriter out, PrintWriter err, Path folder) {
    return new Console(
        in, Output.toWriter(out), err, folder.toAbsolutePath(), TerminalStyle.PLAIN, false, false);
  }

  public TerminalStyle errStyle() {
    return styleFor(errIsTerminal);
  }

  /** Writes a message of one or more lines to standard error. */
  public void tell(String message) {
    message.lines().forEach(line -> err.print(TerminalStyle.visible(line) + "\n"));
    err.flush();
  }

  public void warn(String warning) {
    tell("warning: " + warning);
  }

  private static TerminalStyle styleFor(boolean terminal) {
    boolean noColour = !Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
    return terminal && !noColour ? TerminalStyle.COLOUR : TerminalStyle.PLAIN;
  }

  /** Java 17 knows only whether input and output both are terminals, so the launcher tells more. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(String stream) {
    String terminals = System.getProperty("reword.terminals");
    return terminals != null
        ? terminals.contains(stream)
        : Runtime.version().feature() < 22 && System.console() != null;
  }
}

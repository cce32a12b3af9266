package dev.reword.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder in which commands are run, in this JVM or as processes. */
public record Workspace(Path folder) {
  public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  /** How a command ended. */
  public record Result(int status, String out, String err) {}

  public Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  public String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  public Result run(String... args) {
    return runWithInput("", args);
  }

  public Result runWithInput(String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status =
        RewordCommand.run(
            Console.ofWriters(in, new PrintWriter(out), new PrintWriter(err), folder), args);
    return new Result(status, out.toString(), err.toString());
  }

  /** Runs a shell command. Without the named program a test is skipped, except in CI. */
  public Result shell(String program, String command) throws IOException, InterruptedException {
    assumeTrue(
        System.getenv("CI") != null || start("command -v " + program).status == 0,
        program + " is missing");
    return start(command);
  }

  private Result start(String command) throws IOException, InterruptedException {
    Path err = Files.createTempFile("reword", ".err");
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    Result result = new Result(process.waitFor(), out, Files.readString(err));
    Files.delete(err);
    return result;
  }
}

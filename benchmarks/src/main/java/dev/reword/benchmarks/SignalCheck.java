package dev.reword.benchmarks;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.ScratchFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Stops runs of {@code apply --write} with signals while they write, and looks at what they leave.
 * Each signal goes to a process that this class has just started.
 */
final class SignalCheck {
  private static final int FILES = 40;
  private static final int LINES = 200;
  private static final String OLD = "The colour of the sea.\n".repeat(LINES);
  private static final String NEW = "The color of the sea.\n".repeat(LINES);
  private static final Set<PosixFilePermission> MODE = PosixFilePermissions.fromString("rw-r-----");
  private static final long POLL_NANOS = 500_000;
  private static final int STATUS_OF_SIGNALS = 128;

  private enum Signal {
    INT(2),
    TERM(15),
    KILL(9);

    final int number;

    Signal(int number) {
      this.number = number;
    }
  }

  /** What the runs that one kind of signal has ended have left. */
  private static final class Tally {
    int runs;
    int partlyDone;
    int damagedFiles;
    int leftDrafts;
    int outlastedNextRun;
  }

  private final Path folder;
  private final Random random = new Random(1);
  private final Map<Signal, Tally> tallies = new EnumMap<>(Signal.class);
  private int tooLate;

  private SignalCheck(Path folder) {
    this.folder = folder;
    Stream.of(Signal.values()).forEach(signal -> tallies.put(signal, new Tally()));
  }

  /** Prints a table, and says whether all was well. */
  static boolean report(int signals) throws IOException, InterruptedException {
    Path folder = ScratchFolders.create();
    try {
      return new SignalCheck(folder).run(signals);
    } finally {
      ScratchFolders.delete(folder);
    }
  }

  private boolean run(int signals) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("reword.yml"), "rules: [{find: colour, replace: color}]\n");
    List<Path> abandoned = List.of();
    Tally previous = new Tally();
    int sent = 0;
    while (sent < signals) {
      Signal signal = Signal.values()[sent % Signal.values().length];
      boolean stopped = stopOneRun(signal);
      previous.outlastedNextRun += (int) abandoned.stream().filter(Files::exists).count();
      abandoned = drafts();
      previous = tallies.getOrDefault(signal, previous);
      previous.damagedFiles += FILES - countIntact(OLD) - countIntact(NEW);
      previous.leftDrafts += abandoned.isEmpty() ? 0 : 1;
      if (stopped) {
        previous.runs++;
        previous.partlyDone += countIntact(OLD) > 0 && countIntact(NEW) > 0 ? 1 : 0;
        if (++sent % 50 == 0) {
          System.err.println(sent + " signals sent");
        }
      } else if (++tooLate > signals) {
        throw new IllegalStateException("the runs end by themselves; is SIGINT ignored here?");
      }
    }
    boolean finished = start().waitFor() == 0 && countIntact(NEW) == FILES;
    previous.outlastedNextRun += drafts().size();
    return printTable() && finished;
  }

  /** Says whether the signal is what ended the run. */
  private boolean stopOneRun(Signal signal) throws IOException, InterruptedException {
    for (int i = 0; i < FILES; i++) {
      Files.setPosixFilePermissions(Files.writeString(document(i), OLD), MODE);
    }
    Path trigger = document(random.nextInt(FILES / 4));
    Process run = start();
    try {
      while (run.isAlive() && Files.size(trigger) == OLD.length()) {
        LockSupport.parkNanos(POLL_NANOS);
      }
      LockSupport.parkNanos(random.nextLong(10 * POLL_NANOS));
      if (run.isAlive()) {
        send(signal, run);
      }
      if (!run.waitFor(1, TimeUnit.MINUTES)) {
        throw new IllegalStateException("a run has not ended after SIG" + signal);
      }
      return run.exitValue() == STATUS_OF_SIGNALS + signal.number;
    } finally {
      run.destroyForcibly();
    }
  }

  private static void send(Signal signal, Process run) throws IOException, InterruptedException {
    switch (signal) {
      case TERM -> run.destroy();
      case KILL -> run.destroyForcibly();
      case INT -> new ProcessBuilder("sh", "-c", "kill -s INT " + run.pid()).start().waitFor();
    }
  }

  /** The launcher ends in {@code exec}, so the process is Java itself. */
  private Process start() throws IOException {
    return new ProcessBuilder(Peers.ROOT.resolve("reword").toString(), "apply", "--write", ".")
        .directory(folder.toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private Path document(int index) {
    return folder.resolve("page" + (100 + index) + ".txt");
  }

  private int countIntact(String text) throws IOException {
    int count = 0;
    for (int i = 0; i < FILES; i++) {
      Path file = document(i);
      if (Files.readString(file).equals(text) && Files.getPosixFilePermissions(file).equals(MODE)) {
        count++;
      }
    }
    return count;
  }

  private List<Path> drafts() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> entry.getFileName().toString().startsWith(".reword")).toList();
    }
  }

  private boolean printTable() {
    System.out.println(
        "| Signal | Runs | Stopped part way | Files damaged | Runs that left drafts"
            + " | Drafts after the next run |\n| --- | --: | --: | --: | --: | --: |");
    boolean allWell = true;
    for (Map.Entry<Signal, Tally> row : tallies.entrySet()) {
      Tally tally = row.getValue();
      System.out.printf(
          "| SIG%s | %d | %d | %d | %d | %d |%n",
          row.getKey(),
          tally.runs,
          tally.partlyDone,
          tally.damagedFiles,
          tally.leftDrafts,
          tally.outlastedNextRun);
      allWell &= tally.damagedFiles == 0 && tally.outlastedNextRun == 0;
      allWell &= tally.leftDrafts == 0 || row.getKey() == Signal.KILL;
    }
    System.out.println(tooLate + " more runs ended before their signal took effect.");
    return allWell;
  }
}

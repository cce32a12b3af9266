package dev.reword.benchmarks.compare;

import dev.reword.benchmarks.measure.Jmh;
import dev.reword.benchmarks.measure.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.runner.RunnerException;

/** Runs one {@link WarmJob} under JMH, in a JVM of its own that sees one core. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class WarmBenchmark {
  /** The forked JVM leaves its count and its peak memory here. */
  private static final String FACTS = "facts";

  @Param("")
  public String input;

  @Param("FIND")
  public WarmJob job;

  @Param("1")
  public int scale;

  private LongSupplier work;

  @Setup
  public void prepare() throws IOException {
    work = job.prepare(new BenchmarkInputs(Path.of(input)), scale);
  }

  @Benchmark
  public long run() {
    return work.getAsLong();
  }

  @TearDown
  public void leaveFacts() throws IOException {
    String status = Files.readString(Path.of("/proc/self/status"));
    String peak = status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1");
    new BenchmarkInputs(Path.of(input)).write(FACTS, run() + " 0 " + peak);
  }

  static Timing time(WarmJob job, BenchmarkInputs inputs, int scale)
      throws IOException, RunnerException {
    Map<String, String> parameters =
        Map.of(
            "input", inputs.folder().toString(), "job", job.name(), "scale", String.valueOf(scale));
    double seconds =
        Jmh.seconds(WarmBenchmark.class, parameters, "job", "-XX:ActiveProcessorCount=1")
            .values()
            .iterator()
            .next();
    Timing facts = Timing.parse(inputs.read(FACTS));
    return new Timing(facts.results(), seconds, facts.peakMegabytes());
  }
}

package dev.reword.benchmarks.measure;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a class of JMH benchmarks on one warm thread. */
public final class Jmh {
  private Jmh() {}

  /** The mean seconds for one call of each method, by its name and the value of a parameter. */
  public static Map<String, Double> seconds(
      Class<?> benchmarks, String input, String parameter, String... jvmOptions)
      throws RunnerException {
    return seconds(benchmarks, Map.of("input", input), parameter, jvmOptions);
  }

  /** The same, with more parameters fixed. */
  public static Map<String, Double> seconds(
      Class<?> benchmarks, Map<String, String> fixed, String parameter, String... jvmOptions)
      throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    fixed.forEach(options::param);
    Collection<RunResult> results =
        new Runner(
                options
                    .include(benchmarks.getName())
                    .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                    .timeUnit(TimeUnit.SECONDS)
                    .forks(1)
                    .jvmArgsAppend(jvmOptions)
                    .warmupIterations(3)
                    .warmupTime(TimeValue.seconds(2))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run();
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (RunResult result : results) {
      String name =
          result.getPrimaryResult().getLabel() + " " + result.getParams().getParam(parameter);
      seconds.put(name, result.getPrimaryResult().getScore());
    }
    return seconds;
  }
}

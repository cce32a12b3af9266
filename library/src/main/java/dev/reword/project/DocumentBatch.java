package dev.reword.project;

import dev.reword.core.rule.RewordFault;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;

/** Works through documents on several threads, and reports on them in order. */
public final class DocumentBatch {
  /** Keeps the threads busy without holding the results of a whole tree. */
  private static final int WAITING_PER_THREAD = 8;

  /** What is left to do for a document, on the calling thread and in its turn. */
  public interface Outcome {
    Outcome NOTHING = () -> {};

    void report();
  }

  private final RunListener listener;
  private final Function<DocumentSource, Outcome> work;
  private boolean failed;

  DocumentBatch(RunListener listener, Function<DocumentSource, Outcome> work) {
    this.listener = listener;
    this.work = work;
  }

  /** Whether a document has failed. It has been named, and the others have gone on. */
  boolean hasFailed() {
    return failed;
  }

  /** For work that talks to the user. */
  void runOneByOne(List<DocumentSource> sources) {
    sources.forEach(source -> attempt(source).report());
  }

  void runOnAllCores(List<DocumentSource> sources) {
    int threads = Math.min(sources.size(), Runtime.getRuntime().availableProcessors());
    if (sources.size() <= 1) {
      runOneByOne(sources);
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);

    Deque<Future<Outcome>> started = new ArrayDeque<>();
    Iterator<DocumentSource> waiting = sources.iterator();
    try {
      for (int done = 0; done < sources.size(); done++) {
        while (waiting.hasNext() && started.size() < threads * WAITING_PER_THREAD) {
          DocumentSource source = waiting.next();
          started.add(pool.submit(() -> attempt(source)));
        }
        listener.progressed(done, sources.size());
        Outcome outcome = await(started.remove());
        if (outcome != Outcome.NOTHING) {
          listener.paused();
          outcome.report();
        }
      }
    } finally {
      listener.paused();
      started.forEach(future -> future.cancel(/* mayInterruptIfRunning= */ false));
      pool.shutdown();
    }
  }

  /** A streamed document does its work as it reports, so that may fail too. */
  private Outcome attempt(DocumentSource source) {
    Outcome outcome = guarded(source, () -> work.apply(source));
    return outcome == Outcome.NOTHING
        ? outcome
        : () ->
            guarded(
                    source,
                    () -> {
                      outcome.report();
                      return Outcome.NOTHING;
                    })
                .report();
  }

  private Outcome guarded(DocumentSource source, Supplier<Outcome> step) {
    try {
      return step.get();
    } catch (RewordFault fault) {
      return failure(source, Objects.toString(fault.getMessage()));
    } catch (OutOfMemoryError e) {
      return failure(source, "out of memory (give Java more, as with REWORD_JAVA_OPTIONS=-Xmx8g)");
    }
  }

  private Outcome failure(DocumentSource source, String cause) {
    return () -> {
      failed = true;
      listener.failed(source.name(), cause);
    };
  }

  private static Outcome await(Future<Outcome> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RewordFault("interrupted");
    }
  }
}

package dev.reword.spark;

import dev.reword.MatchPattern;
import dev.reword.Rewriter;
import dev.reword.Rules;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Rules, and what has been compiled from them. As a broadcast value it exists once in each JVM. */
final class BroadcastRules implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In SQL, each row can bring a pattern of its own. */
  private static final int MOST_PATTERNS = 1_000;

  private record Compiled(Rules rules, Rewriter rewriter, Map<String, MatchPattern> patterns) {}

  /** As bytes, the rules also pass through Kryo, which ignores their serial form. */
  private final byte[] packedRules;

  private transient volatile @Nullable Compiled compiled;

  BroadcastRules(Rules rules) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(rules);
    } catch (NotSerializableException e) {
      throw new IllegalArgumentException(
          e.getMessage() + " must be Serializable to reach the executors, or else a service", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    packedRules = bytes.toByteArray();
  }

  Rewriter rewriter() {
    return compiled().rewriter;
  }

  MatchPattern pattern(String source) {
    Compiled ready = compiled();
    if (ready.patterns.size() > MOST_PATTERNS) {
      ready.patterns.clear();
    }
    return ready.patterns.computeIfAbsent(
        source, given -> MatchPattern.compile(given, ready.rules));
  }

  private Compiled compiled() {
    Compiled ready = compiled;
    return ready != null ? ready : compile();
  }

  private synchronized Compiled compile() {
    if (compiled == null) {
      Rules rules = unpack();
      compiled = new Compiled(rules, Rewriter.of(rules), new ConcurrentHashMap<>());
    }
    return compiled;
  }

  private Rules unpack() {
    try (ObjectInputStream in = new TaskInputStream(packedRules)) {
      return (Rules) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the rules could not be unpacked", e);
    }
  }

  /** Finds a job's own hooks also where Reword's jar is among Spark's, and cannot see them. */
  private static final class TaskInputStream extends ObjectInputStream {
    TaskInputStream(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
      return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
    }
  }
}

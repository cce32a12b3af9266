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
final class Workshop implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In SQL, each row can bring a pattern of its own. */
  private static final int MOST_PATTERNS = 1_000;

  private record Tools(Rules rules, Rewriter rewriter, Map<String, MatchPattern> patterns) {}

  /** As bytes, the rules also pass through Kryo, which ignores their serial form. */
  private final byte[] packedRules;

  private transient volatile @Nullable Tools tools;

  Workshop(Rules rules) {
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
    return tools().rewriter;
  }

  MatchPattern pattern(String source) {
    Tools ready = tools();
    if (ready.patterns.size() > MOST_PATTERNS) {
      ready.patterns.clear();
    }
    return ready.patterns.computeIfAbsent(
        source, given -> MatchPattern.compile(given, ready.rules));
  }

  private Tools tools() {
    Tools ready = tools;
    return ready != null ? ready : compile();
  }

  private synchronized Tools compile() {
    if (tools == null) {
      Rules rules = unpack();
      tools = new Tools(rules, Rewriter.of(rules), new ConcurrentHashMap<>());
    }
    return tools;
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

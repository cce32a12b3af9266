package dev.reword.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.browser.tables.BundledTables;
import dev.reword.core.platform.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The platform in a browser: Unicode data comes from JavaScript's own strings and regexes. */
public final class ScriptPlatform implements Platform {
  public static final ScriptPlatform INSTANCE = new ScriptPlatform();

  final SuppliedTables suppliedTables = new SuppliedTables();

  private ScriptPlatform() {}

  /** Steps are slower here, and a userscript may have to take them in the page's own thread. */
  @Override
  public long regexSteps() {
    return 1_000_000;
  }

  @Override
  public String compose(String text) {
    return normalize(text, "NFC");
  }

  @Override
  public String decompose(String text) {
    return normalize(text, "NFD");
  }

  @Override
  public String decomposeForCompatibility(String text) {
    return normalize(text, "NFKD");
  }

  @Override
  public @Nullable IntPredicate script(String name) {
    return binaryProperty("Script=" + name);
  }

  @Override
  public @Nullable IntPredicate binaryProperty(String name) {
    JSObject regex = propertyRegex(name);
    return regex == null ? null : c -> matches(regex, c);
  }

  @Override
  public String table(String name) {
    return new String(bytesOf(name), UTF_8);
  }

  /** A model that has been handed over. It is not kept, since the grammar makes its own copy. */
  public byte[] takeModel(String name) {
    return suppliedTables.take(name);
  }

  /** A table that is part of the script, or else one that has been handed over. */
  private byte[] bytesOf(String name) {
    InputStream bundled =
        ScriptPlatform.class.getClassLoader().getResourceAsStream(BundledTables.FOLDER + name);
    if (bundled == null) {
      return suppliedTables.get(name);
    }
    try (bundled) {
      return bundled.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @JSBody(params = "message", script = "console.warn(message);")
  static native void warn(String message);

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  private static native String normalize(String text, String form);

  @JSBody(
      params = "name",
      script = "try { return new RegExp('\\\\p{' + name + '}', 'u'); } catch (e) { return null; }")
  private static native @Nullable JSObject propertyRegex(String name);

  @JSBody(
      params = {"regex", "c"},
      script = "return regex.test(String.fromCodePoint(c));")
  private static native boolean matches(JSObject regex, int c);
}

package dev.reword.testing;

import java.nio.file.Path;

/** Places in the repository. Maven runs a test in the folder of its module. */
public final class Checkout {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** The suites of cases, which run through the command line and in the browser's engine. */
  public static final Path CASES = ROOT.resolve("testing/cases");

  private Checkout() {}
}

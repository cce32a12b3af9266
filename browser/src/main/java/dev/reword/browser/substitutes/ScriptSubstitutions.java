package dev.reword.browser.substitutes;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM to take {@code ScriptX} of this package wherever the code names a listed X. */
public final class ScriptSubstitutions extends SimpleSubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    substitute("dev.reword.core.platform", "CurrentPlatform", sink);
    substitute("dev.reword.grammar.model", "ModelFiles", sink);
    substitute("dev.reword.grammar.model", "ParsingModel", sink);
  }

  private static void substitute(String itsPackage, String name, SubstitutionSink sink) {
    sink.selectClasses(named(itsPackage + "." + name))
        .replacePackage(itsPackage, "dev.reword.browser.substitutes")
        .simpleNamePrefix("Script");
  }
}

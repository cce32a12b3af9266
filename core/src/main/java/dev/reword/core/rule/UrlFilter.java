package dev.reword.core.rule;

/** Says at which page addresses a rule is on. The address is empty when none is given. */
public interface UrlFilter {
  UrlFilter EVERYWHERE = url -> true;

  boolean admits(String url);
}

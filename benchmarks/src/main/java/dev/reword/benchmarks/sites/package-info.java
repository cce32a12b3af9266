/** Rewrites real documentation projects, and compares what their own tools render of them. */
@NullMarked
package dev.reword.benchmarks.sites;

import org.jspecify.annotations.NullMarked;

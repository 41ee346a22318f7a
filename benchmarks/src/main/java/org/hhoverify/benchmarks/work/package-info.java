/** The pieces of work that are timed. */
@NullMarked
package org.hhoverify.benchmarks.work;

import org.jspecify.annotations.NullMarked;

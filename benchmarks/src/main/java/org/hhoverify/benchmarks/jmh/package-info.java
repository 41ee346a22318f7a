/** The JMH benchmarks, their results file, and the comparison of two runs. */
@NullMarked
package org.hhoverify.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;

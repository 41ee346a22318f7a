/** Measurements that need a process of their own. */
@NullMarked
package org.hhoverify.benchmarks.process;

import org.jspecify.annotations.NullMarked;

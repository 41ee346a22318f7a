/** Loops shared between threads. */
@NullMarked
package org.hhoverify.solver.internal.parallel;

import org.jspecify.annotations.NullMarked;

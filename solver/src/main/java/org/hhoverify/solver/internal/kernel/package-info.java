/** Tuned dense linear algebra on flat row-major arrays. */
@NullMarked
package org.hhoverify.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;

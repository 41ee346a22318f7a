/** Orthonormal polynomial bases on cells and faces. */
@NullMarked
package org.hhoverify.solver.internal.basis;

import org.jspecify.annotations.NullMarked;

/** Quadrature on cells and faces: the only place where they are split. */
@NullMarked
package org.hhoverify.solver.internal.quadrature;

import org.jspecify.annotations.NullMarked;

/** Assembly, static condensation and Newton's method, for any discretization by elements. */
@NullMarked
package org.hhoverify.solver.internal.newton;

import org.jspecify.annotations.NullMarked;

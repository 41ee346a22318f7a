/** The HHO operators, each in a class named for it, and the discrete problem that they make. */
@NullMarked
package org.hhoverify.solver.internal.hho;

import org.jspecify.annotations.NullMarked;

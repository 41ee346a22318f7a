/** The Hybrid High-Order method of Botti, Di Pietro and Sochala for nonlinear elasticity. */
@NullMarked
package org.hhoverify.solver;

import org.jspecify.annotations.NullMarked;

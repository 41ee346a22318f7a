/** Stress-strain laws of small-strain elasticity. Two dimensions mean plane strain. */
@NullMarked
package org.hhoverify.solver.law;

import org.jspecify.annotations.NullMarked;

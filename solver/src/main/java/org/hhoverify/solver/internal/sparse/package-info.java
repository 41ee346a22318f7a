/** A multifrontal direct solver on a nested-dissection tree, for matrices assembled from elements. */
@NullMarked
package org.hhoverify.solver.internal.sparse;

import org.jspecify.annotations.NullMarked;

/** Compact collections of primitives. */
@NullMarked
package org.hhoverify.mesh.internal.collect;

import org.jspecify.annotations.NullMarked;

/** Figures of merit of a mesh. */
@NullMarked
package org.hhoverify.mesh.internal.quality;

import org.jspecify.annotations.NullMarked;

/** Gmsh's MSH format. */
@NullMarked
package org.hhoverify.mesh.internal.gmsh;

import org.jspecify.annotations.NullMarked;

/** VTK's XML format for unstructured grids. */
@NullMarked
package org.hhoverify.mesh.internal.vtu;

import org.jspecify.annotations.NullMarked;

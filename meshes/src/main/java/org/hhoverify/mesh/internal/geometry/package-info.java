/** Geometry of points, polygons and polyhedra, with no knowledge of meshes. */
@NullMarked
package org.hhoverify.mesh.internal.geometry;

import org.jspecify.annotations.NullMarked;

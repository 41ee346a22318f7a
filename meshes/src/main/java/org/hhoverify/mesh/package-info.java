/** Polytopal meshes in two and three dimensions, and the builder that checks and repairs them. */
@NullMarked
package org.hhoverify.mesh;

import org.jspecify.annotations.NullMarked;

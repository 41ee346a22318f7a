/** Meshes by name: files and families. */
@NullMarked
package org.hhoverify.mesh.io;

import org.jspecify.annotations.NullMarked;

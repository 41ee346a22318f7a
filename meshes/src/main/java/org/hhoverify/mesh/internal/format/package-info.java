/** What the file formats share, and the formats that are plain lists of numbers. */
@NullMarked
package org.hhoverify.mesh.internal.format;

import org.jspecify.annotations.NullMarked;

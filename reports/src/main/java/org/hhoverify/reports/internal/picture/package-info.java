/** Pictures of meshes and of fields on them. */
@NullMarked
package org.hhoverify.reports.internal.picture;

import org.jspecify.annotations.NullMarked;

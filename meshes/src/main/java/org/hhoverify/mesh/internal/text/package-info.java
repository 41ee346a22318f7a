/** Text as people's tools save it. */
@NullMarked
package org.hhoverify.mesh.internal.text;

import org.jspecify.annotations.NullMarked;

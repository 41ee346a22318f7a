/** Deterministic mesh families, whose size h halves with each level. */
@NullMarked
package org.hhoverify.mesh.internal.family;

import org.jspecify.annotations.NullMarked;

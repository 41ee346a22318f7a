/** Whole runs: choosing the method and the checks, sharding, and progress. */
@NullMarked
package org.hhoverify.internal.run;

import org.jspecify.annotations.NullMarked;

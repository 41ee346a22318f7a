/** How time grows with cells and falls with threads. */
@NullMarked
package org.hhoverify.benchmarks.scaling;

import org.jspecify.annotations.NullMarked;

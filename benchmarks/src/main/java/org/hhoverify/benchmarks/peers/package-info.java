/** The solver and GetFEM on the same problem. */
@NullMarked
package org.hhoverify.benchmarks.peers;

import org.jspecify.annotations.NullMarked;

/** The hho-bench command. Nothing in this module is a public API. */
@NullMarked
package org.hhoverify.benchmarks;

import org.jspecify.annotations.NullMarked;

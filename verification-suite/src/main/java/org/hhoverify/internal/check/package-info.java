/** How a check is named, selected, run and recorded, under Jupiter, under jqwik, or directly. */
@NullMarked
package org.hhoverify.internal.check;

import org.jspecify.annotations.NullMarked;

/** Numbers taken from solutions. Nothing here judges them. */
@NullMarked
package org.hhoverify.internal.measure;

import org.jspecify.annotations.NullMarked;

/** The drawing surface of charts and pictures. */
@NullMarked
package org.hhoverify.reports.internal.svg;

import org.jspecify.annotations.NullMarked;

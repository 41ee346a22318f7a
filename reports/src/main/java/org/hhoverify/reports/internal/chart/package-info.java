/** Line and bar charts, as SVG. */
@NullMarked
package org.hhoverify.reports.internal.chart;

import org.jspecify.annotations.NullMarked;

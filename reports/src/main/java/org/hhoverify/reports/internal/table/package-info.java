/** Tables, as CSV, Markdown, LaTeX and HTML. */
@NullMarked
package org.hhoverify.reports.internal.table;

import org.jspecify.annotations.NullMarked;

/** Writing files. */
@NullMarked
package org.hhoverify.reports.internal.io;

import org.jspecify.annotations.NullMarked;

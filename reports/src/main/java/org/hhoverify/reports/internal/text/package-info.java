/** Text that stays text, and numbers that read the same in every locale. */
@NullMarked
package org.hhoverify.reports.internal.text;

import org.jspecify.annotations.NullMarked;

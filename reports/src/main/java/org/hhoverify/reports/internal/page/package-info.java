/** One Allure page that works offline. */
@NullMarked
package org.hhoverify.reports.internal.page;

import org.jspecify.annotations.NullMarked;

/** The third stage: the delimiter, sheet, heading and decimal mark that make rows a table. */
@NullMarked
package org.lariat.datasets.internal.guess;

import org.jspecify.annotations.NullMarked;

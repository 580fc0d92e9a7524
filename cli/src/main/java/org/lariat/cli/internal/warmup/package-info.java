/** Has the solver compiled while its data is still being read. */
@NullMarked
package org.lariat.cli.internal.warmup;

import org.jspecify.annotations.NullMarked;

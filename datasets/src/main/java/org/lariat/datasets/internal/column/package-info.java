/** The fourth stage: what each column holds, what it is for, and where it lacks values. */
@NullMarked
package org.lariat.datasets.internal.column;

import org.jspecify.annotations.NullMarked;

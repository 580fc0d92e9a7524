/** The second stage: each kind of file recognises its bytes and yields rows of cells. */
@NullMarked
package org.lariat.datasets.internal.format;

import org.jspecify.annotations.NullMarked;

/** The last stage: columns become a dense or a sparse matrix, whole or in batches. */
@NullMarked
package org.lariat.datasets.internal.build;

import org.jspecify.annotations.NullMarked;

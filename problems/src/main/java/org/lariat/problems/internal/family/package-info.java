/** The families: what a response is, how it is fitted and scored, and what a prediction means. */
@NullMarked
package org.lariat.problems.internal.family;

import org.jspecify.annotations.NullMarked;

/** A student's answers and goals: saved as progress, and exported as a hand-in. */
@Internal
@NullMarked
package shadelab.lesson.work;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

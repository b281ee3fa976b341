/** Reading, checking and exporting lessons, and students' work on them. */
@Internal
@NullMarked
package shadelab.lesson;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

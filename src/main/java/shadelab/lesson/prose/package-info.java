/** A lesson's Markdown, with its maths typeset and its images loaded. */
@Internal
@NullMarked
package shadelab.lesson.prose;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

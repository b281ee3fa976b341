/**
 * A shader as operations on single numbers, and the interpreter that runs each over a row of
 * pixels.
 */
@Internal
@NullMarked
package shadelab.glsl.rows;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

/** A checked shader: its types, variables, expressions and statements. */
@Internal
@NullMarked
package shadelab.glsl.tree;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

/** The passes of a frame, their reuse and their timings. Start at {@link shadelab.render.Plan}. */
@Internal
@NullMarked
package shadelab.render;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

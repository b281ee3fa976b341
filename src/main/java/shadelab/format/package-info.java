/** Scenes, models and images, in and out. */
@Internal
@NullMarked
package shadelab.format;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

/** Images in, and PNG and GIF out. */
@Internal
@NullMarked
package shadelab.format.image;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

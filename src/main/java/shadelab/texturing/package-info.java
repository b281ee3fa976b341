/** Textures on a surface: sampling, normal maps and the alpha test. */
@Internal
@NullMarked
package shadelab.texturing;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

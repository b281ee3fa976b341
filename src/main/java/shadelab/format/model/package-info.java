/** The readers of OBJ, PLY, STL and glTF. */
@Internal
@NullMarked
package shadelab.format.model;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

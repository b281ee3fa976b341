/** Scenes and the lab's state, to and from YAML. */
@Internal
@NullMarked
package shadelab.format.scene;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

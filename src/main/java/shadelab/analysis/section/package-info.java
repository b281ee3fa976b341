/** Cuts through the scene and through a shadow map, for diagrams. */
@Internal
@NullMarked
package shadelab.analysis.section;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

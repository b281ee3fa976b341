/**
 * Shadow maps, shadow volumes and shadow rays. Each gives one {@link shadelab.shadow.Mask} a light.
 */
@Internal
@NullMarked
package shadelab.shadow;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

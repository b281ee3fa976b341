/** What can be learned from a frame: pixel explanations, measures, sweeps and benchmarks. */
@Internal
@NullMarked
package shadelab.analysis;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

/** Finding, reading and writing files: the disk, encodings, zips, CSV and the bundled files. */
@Internal
@NullMarked
package shadelab.format.file;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

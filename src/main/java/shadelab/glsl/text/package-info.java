/** From a shader's text to its tokens: the lexer, the preprocessor, versions and messages. */
@Internal
@NullMarked
package shadelab.glsl.text;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;

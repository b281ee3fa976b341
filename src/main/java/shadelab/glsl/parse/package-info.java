/**
 * A recursive descent parser and type checker for GLSL. GLSL requires every name to be declared
 * before use, so one pass over the tokens can both build the AST and check the types. The error
 * messages are written for beginners.
 *
 * <p>Read {@link shadelab.glsl.parse.Parser} first. The classes whose names end in {@code Parser}
 * handle the grammar, and the classes whose names end in {@code Rules} handle the type checking.
 * The classes whose names end in {@code Hints} or {@code Errors} work out what the author meant.
 */
@Internal
@NullMarked
package shadelab.glsl.parse;

import org.jspecify.annotations.NullMarked;
import shadelab.base.Internal;

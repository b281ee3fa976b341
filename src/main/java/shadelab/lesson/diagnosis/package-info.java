/**
 * Finds the first line of a wrong shader that goes wrong, and describes the error, without any list
 * of expected mistakes. Read {@link shadelab.lesson.diagnosis.Diagnoser} first.
 *
 * <p>The method is known as automatic program repair. The student's shader and the solution run on
 * the same few hundred samples. A search then changes the value of one expression after another,
 * until the student's shader gives the solution's results. The simplest change that works is the
 * explanation.
 */
@Internal
@NullMarked
package shadelab.lesson.diagnosis;

import org.jspecify.annotations.NullMarked;
import shadelab.base.Internal;

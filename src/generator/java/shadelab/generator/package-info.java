/** Builds the models that the lessons use from formulas, the same on every run. */
package shadelab.generator;

package org.gusset.calc.method;

import org.gusset.calc.formula.Expr;

/**
 * Another formula for a value: a convention that is equally right, or a known slip.
 *
 * @param id a slip's name, such as {@code single-shear}; empty for a convention
 */
public record Alternative(String id, Expr formula, Expr when, String says) {}

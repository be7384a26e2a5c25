package fcpad.formats.io;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a method that runs for every row or edge, and is too long for Java's quick compiler to
 * inline unasked. Packaging turns the mark into one that the compiler obeys.
 */
@Target(ElementType.METHOD)
public @interface Inline {}

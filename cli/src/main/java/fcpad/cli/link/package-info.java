/**
 * A step of the build, which is not itself in the jar. Java generates code for each lambda and for
 * a record's {@code equals} and {@code hashCode} on their first use, at every start, and that would
 * be much of a short run. {@link JarLinker} generates it once, into fcpad.jar, and makes the rest
 * of the jar fit for the launcher's class-data archive.
 */
@NullMarked
package fcpad.cli.link;

import org.jspecify.annotations.NullMarked;

/** The fast engine, which is the very code that the hardware is compiled from, and the limits of both. */
@NullMarked
@Value.Style(
        visibility = Value.Style.ImplementationVisibility.PACKAGE,
        overshadowImplementation = true,
        jdkOnly = true,
        allowedClasspathAnnotations = Override.class)
package dev.ucimux.kernel;

import org.immutables.value.Value;
import org.jspecify.annotations.NullMarked;

/**
 * What an {@link dev.ucimux.model.Engine} is told and what it answers. Values are immutable and made with builders, so
 * that a release can add a field without breaking a caller.
 */
@NullMarked
@Value.Style(
        visibility = Value.Style.ImplementationVisibility.PACKAGE,
        overshadowImplementation = true,
        jdkOnly = true,
        allowedClasspathAnnotations = Override.class)
package dev.ucimux.model;

import org.immutables.value.Value;
import org.jspecify.annotations.NullMarked;

package dev.ucimux.signoff.internal.models;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Each JVM of PIT lists the tests by running them all, before its first mutant. This leaves their bodies out of that. */
final class QuickDiscovery implements InvocationInterceptor {
    private static final List<String> LISTING =
            List.of("org.pitest.mutationtest.execute.MutationTestMinion", "org.pitest.junit5.JUnit5TestUnitFinder");

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        Set<String> callers = StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName).collect(Collectors.toSet()));
        if (callers.containsAll(LISTING)) {
            invocation.skip();
        } else {
            invocation.proceed();
        }
    }
}

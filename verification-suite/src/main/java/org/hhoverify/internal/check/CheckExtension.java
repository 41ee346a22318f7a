package org.hhoverify.internal.check;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs each invocation of a Jupiter test as a check of the current run. */
final class CheckExtension implements InvocationInterceptor {
    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
        Checks checks = (Checks) context.getRequiredTestInstance();
        Heading heading = Heading.of(
                call.getExecutable().getAnnotation(Check.class),
                call.getArguments().stream().map(String::valueOf).toList());
        Run.current()
                .perform(heading, evidence -> {
                    checks.evidence = evidence;
                    invocation.proceed();
                })
                .ifPresentOrElse(result -> Outcomes.signal(result, checks.subject.seed()), invocation::skip);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
        interceptTestTemplateMethod(invocation, call, context);
    }
}

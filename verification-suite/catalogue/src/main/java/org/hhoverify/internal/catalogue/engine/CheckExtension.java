package org.hhoverify.internal.catalogue.engine;

import java.lang.reflect.Method;
import org.hhoverify.internal.check.Heading;
import org.hhoverify.internal.check.Run;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Under a build tool, judges each invocation of a Jupiter test as a check of HHO. */
final class CheckExtension implements InvocationInterceptor {
    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
        Checks checks = (Checks) context.getRequiredTestInstance();
        Heading heading = Engines.heading(call.getExecutable(), call.getArguments(), checks.underTest);
        if (!CurrentRun.isChosenByTheBuild(heading)) {
            invocation.skip();
            return;
        }
        Outcomes.signal(
                Run.alone(heading, evidence -> {
                    checks.evidence = evidence;
                    invocation.proceed();
                }),
                checks.underTest.seed());
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
        interceptTestTemplateMethod(invocation, call, context);
    }
}

package org.hhoverify.internal.check;

/** The base of a class of checks. The engine gives each check fresh evidence to fill. */
public abstract class Checks {
    protected final Subject subject = Run.current().subject();
    protected Evidence evidence = new Evidence();
}

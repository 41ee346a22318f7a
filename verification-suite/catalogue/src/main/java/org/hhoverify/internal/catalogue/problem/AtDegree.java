package org.hhoverify.internal.catalogue.problem;

/** A case that is told by one thing and a degree. */
public record AtDegree<T>(T subject, int degree) {
    @Override
    public String toString() {
        return subject + "/k" + degree;
    }
}

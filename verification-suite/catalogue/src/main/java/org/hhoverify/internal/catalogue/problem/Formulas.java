package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hhoverify.internal.material.Material;
import org.hhoverify.solver.law.Mandel;

/** Puts formulas together from their terms, components and entries. */
public final class Formulas {
    public interface Entries {
        String at(int row, int column);
    }

    private Formulas() {}

    public static String sum(int count, IntFunction<String> term) {
        return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(" + "));
    }

    public static String vector(int dimension, IntFunction<String> component) {
        return IntStream.range(0, dimension).mapToObj(component).collect(Collectors.joining("; "));
    }

    /** The linear material with these entries in Mandel's notation. */
    public static Material tensor(int dimension, Entries entries) {
        List<Integer> all = IntStream.range(0, Mandel.size(dimension)).boxed().toList();
        return Material.tensor(all.stream()
                .map(i -> all.stream().map(j -> entries.at(i, j)).toList())
                .toList());
    }
}

package org.hhoverify.rates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One mesh of a series: its place in the input, its size, and the error or value on it, with its absolute uncertainty. */
record Level(int index, double size, double value, double uncertainty) {
    /** Between sizes closer than this ratio, an order is mostly noise. */
    private static final double LEAST_RATIO = 1.1;

    /** @param uncertainties one for each value, or none */
    static List<Level> coarseToFine(double[] sizes, double[] values, double... uncertainties) {
        if (sizes.length != values.length) {
            throw new IllegalArgumentException(sizes.length + " sizes, but " + values.length + " values");
        }
        if (uncertainties.length > 0 && uncertainties.length != values.length) {
            throw new IllegalArgumentException(
                    values.length + " values, but " + uncertainties.length + " uncertainties");
        }
        List<Level> levels = IntStream.range(0, sizes.length)
                .mapToObj(i -> new Level(i, sizes[i], values[i], uncertainties.length == 0 ? 0 : uncertainties[i]))
                .sorted(Comparator.comparingDouble(Level::size).reversed())
                .toList();
        for (int i = 0; i < levels.size(); i++) {
            double size = levels.get(i).size;
            if (!(size > 0 && Double.isFinite(size))) {
                throw new IllegalArgumentException("a size must be positive and finite, not " + size);
            }
            if (i > 0 && size == levels.get(i - 1).size) {
                throw new IllegalArgumentException("two levels have the size " + size);
            }
        }
        return levels;
    }

    /** The finest, and each coarser one that is 10% or more from the last one kept. */
    static List<Level> spaced(List<Level> levels) {
        List<Level> kept = new ArrayList<>();
        for (int i = levels.size() - 1; i >= 0; i--) {
            if (kept.isEmpty() || levels.get(i).size >= LEAST_RATIO * kept.get(0).size) {
                kept.add(0, levels.get(i));
            }
        }
        return kept;
    }

    /** The order of each step from one level to the next. */
    static double[] orders(List<Level> levels) {
        return IntStream.range(1, levels.size())
                .mapToDouble(i -> levels.get(i).orderFrom(levels.get(i - 1)))
                .toArray();
    }

    /** A sentence that names those of the levels that were not kept, or nothing if all were. */
    static String setAside(String why, List<Level> levels, List<Level> kept) {
        Set<Integer> indices = kept.stream().map(Level::index).collect(Collectors.toSet());
        String sizes = levels.stream()
                .filter(level -> !indices.contains(level.index))
                .map(Level::sizeText)
                .collect(Collectors.joining(", "));
        return sizes.isEmpty() ? "" : "Set aside as " + why + ": h = " + sizes + ".";
    }

    Level uncertainByAtLeast(double least) {
        return new Level(index, size, value, Math.max(uncertainty, least));
    }

    /** The uncertainty of log(value). */
    double doubt() {
        return Math.log1p(uncertainty / value);
    }

    double orderFrom(Level coarser) {
        return (Math.log(coarser.value) - Math.log(value)) / (Math.log(coarser.size) - Math.log(size));
    }

    String sizeText() {
        return String.format(Locale.ROOT, "%.3g", size);
    }

    /** The advice that ends an inconclusive verdict, if this level is the finest. */
    String refine() {
        return String.format(Locale.ROOT, "Add a finer level, at about h = %.3g.", size / 2);
    }
}

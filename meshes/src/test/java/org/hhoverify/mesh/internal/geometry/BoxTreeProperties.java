package org.hhoverify.mesh.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BoxTreeProperties {
    @Property(tries = 300, seed = "3")
    void findsWhatAScanFinds(@ForAll @IntRange(max = 300) int count, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] centres = IntStream.rangeClosed(0, count)
                .mapToObj(i -> random.ints(3, 0, 6).asDoubleStream().toArray())
                .toArray(double[][]::new);
        List<Integer> found = new ArrayList<>();
        new BoxTree(3, count, i -> BoxTree.around(0.5, centres[i]))
                .forEachMeeting(BoxTree.around(0.5, centres[count]), found::add);
        assertEquals(
                IntStream.range(0, count)
                        .filter(i -> IntStream.range(0, 3)
                                .allMatch(axis -> Math.abs(centres[i][axis] - centres[count][axis]) <= 1))
                        .boxed()
                        .toList(),
                found.stream().sorted().toList());
    }
}

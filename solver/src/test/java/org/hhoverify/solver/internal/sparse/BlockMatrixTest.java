package org.hhoverify.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.internal.sparse.Systems.Kind;
import org.junit.jupiter.api.Test;

class BlockMatrixTest {
    private final BlockPattern pair = BlockPattern.of(2, 3, new int[][] {{0, 1}, {1, 0}}, new double[2][2]);

    @Test
    void losesNoTermWhenThreadsAddToTheSameBlocks() {
        Block ones = Block.wrap(6, 6, DoubleStream.generate(() -> 1).limit(36).toArray());
        BlockMatrix matrix = new BlockMatrix(pair, true);
        new Workers(4).forEach(100_000, i -> matrix.add(i % 2, ones));
        ones.scale(100_000);
        assertArrayEquals(ones.data(), Block.of(matrix.asMatrix()).data());
    }

    @Test
    void twoTermsAnEntryGiveTheSameBitsInAnyOrder() {
        BlockPattern pattern = Grid.triangleEdges(10).pattern(4);
        BlockMatrix forwards = new BlockMatrix(pattern, true);
        BlockMatrix backwards = new BlockMatrix(pattern, true);
        Workers.ONE.forEach(200, e -> forwards.add(e, Kind.DEFINITE.local(12, new Random(e))));
        new Workers(3).forEach(200, i -> backwards.add(199 - i, Kind.DEFINITE.local(12, new Random(199L - i))));
        assertArrayEquals(new CompressedRows(forwards).values, new CompressedRows(backwards).values);
    }

    @Test
    void refusesWhatDoesNotFitItsPattern() {
        BlockMatrix matrix = new BlockMatrix(pair, false);
        assertThrows(IllegalArgumentException.class, () -> matrix.add(0, new Block(3, 3)));
        assertThrows(IllegalArgumentException.class, () -> matrix.times(new double[5]));
        assertThrows(
                IllegalArgumentException.class, () -> BlockPattern.of(2, 3, new int[][] {{0, 2}}, new double[2][2]));
        SparseSolver other = SparseSolver.analyse(Grid.squareEdges(1).pattern(3));
        assertThrows(IllegalArgumentException.class, () -> other.factor(matrix, Workers.ONE));
    }
}

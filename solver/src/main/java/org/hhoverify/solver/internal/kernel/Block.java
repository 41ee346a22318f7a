package org.hhoverify.solver.internal.kernel;

import java.util.Objects;
import org.la4j.Matrix;
import org.la4j.matrix.dense.Basic1DMatrix;

/** A dense row-major matrix. The target of an update must not share its array with an operand. */
public final class Block {
    private final int rows;
    private final int columns;
    private final double[] data;

    /** A matrix of zeros. */
    public Block(int rows, int columns) {
        this(rows, columns, new double[Math.multiplyExact(rows, columns)]);
    }

    private Block(int rows, int columns, double[] data) {
        if (rows < 0 || columns < 0 || data.length != (long) rows * columns) {
            throw new IllegalArgumentException(data.length + " entries do not fill " + rows + " x " + columns);
        }
        this.rows = rows;
        this.columns = columns;
        this.data = data;
    }

    /** A matrix backed by {@code data}, which is not copied. */
    public static Block wrap(int rows, int columns, double[] data) {
        return new Block(rows, columns, data);
    }

    public static Block identity(int size) {
        Block identity = new Block(size, size);
        for (int i = 0; i < size; i++) {
            identity.set(i, i, 1);
        }
        return identity;
    }

    /** A copy of a la4j matrix. */
    public static Block of(Matrix matrix) {
        Block block = new Block(matrix.rows(), matrix.columns());
        for (int i = 0; i < block.rows; i++) {
            for (int j = 0; j < block.columns; j++) {
                block.set(i, j, matrix.get(i, j));
            }
        }
        return block;
    }

    /** A la4j view: a change to either shows in both. */
    public Matrix asMatrix() {
        return new Basic1DMatrix(rows, columns, data);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** The backing array, with entry (i, j) at {@code i * columns() + j}. */
    public double[] data() {
        return data;
    }

    public double get(int i, int j) {
        return data[i * columns + j];
    }

    public void set(int i, int j, double value) {
        data[i * columns + j] = value;
    }

    public void add(int i, int j, double value) {
        data[i * columns + j] += value;
    }

    public void scale(double factor) {
        for (int i = 0; i < data.length; i++) {
            data[i] *= factor;
        }
    }

    public Block copy() {
        return new Block(rows, columns, data.clone());
    }

    public Block transpose() {
        double[] result = new double[data.length];
        Rows.transpose(rows, columns, data, 0, columns, result, 0, rows);
        return new Block(columns, rows, result);
    }

    /** A copy of the rows and columns in two half-open ranges. */
    public Block slice(int rowFrom, int rowTo, int columnFrom, int columnTo) {
        Objects.checkFromToIndex(rowFrom, rowTo, rows);
        Objects.checkFromToIndex(columnFrom, columnTo, columns);
        Block slice = new Block(rowTo - rowFrom, columnTo - columnFrom);
        for (int i = 0; i < slice.rows; i++) {
            System.arraycopy(data, (rowFrom + i) * columns + columnFrom, slice.data, i * slice.columns, slice.columns);
        }
        return slice;
    }

    /** A B. */
    public Block times(Block b) {
        Block product = new Block(rows, b.columns);
        product.addProduct(1, this, b);
        return product;
    }

    /** Aᵀ B. */
    public Block transposeTimes(Block b) {
        Block product = new Block(columns, b.columns);
        product.addTransposeProduct(1, this, b);
        return product;
    }

    /** A Bᵀ. It transposes B first, so the other two products are cheaper. */
    public Block timesTranspose(Block b) {
        return times(b.transpose());
    }

    /** this += α A B. */
    public void addProduct(double alpha, Block a, Block b) {
        requireSize(a.rows, rows);
        requireSize(a.columns, b.rows);
        requireSize(b.columns, columns);
        Products.add(rows, columns, b.rows, alpha, a.data, 0, a.columns, 1, b.data, 0, columns, data, 0, columns);
    }

    /** this += α Aᵀ B. */
    public void addTransposeProduct(double alpha, Block a, Block b) {
        requireSize(a.columns, rows);
        requireSize(a.rows, b.rows);
        requireSize(b.columns, columns);
        Products.add(rows, columns, b.rows, alpha, a.data, 0, 1, a.columns, b.data, 0, columns, data, 0, columns);
    }

    /** A x. */
    public double[] times(double[] x) {
        requireSize(x.length, columns);
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            y[i] = Rows.dot(columns, data, i * columns, x, 0);
        }
        return y;
    }

    /** Aᵀ x. */
    public double[] transposeTimes(double[] x) {
        requireSize(x.length, rows);
        double[] y = new double[columns];
        Products.add(1, columns, rows, 1, x, 0, rows, 1, data, 0, columns, y, 0, columns);
        return y;
    }

    static void requireSize(int actual, int expected) {
        if (actual != expected) {
            throw new IllegalArgumentException("sizes do not match: " + actual + " and " + expected);
        }
    }
}

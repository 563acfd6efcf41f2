package org.filon.special.numerics.basis;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.filon.special.numerics.Fma;

/** A small linear map of samples or coefficients, tabulated once as a matrix. Immutable. */
public final class LinearMap {
    private final double[][] rows;

    /** Takes the entry of each row and column. */
    LinearMap(int height, int width, ToDoubleBiFunction<Integer, Integer> entries) {
        rows = new double[height][];
        Arrays.setAll(
                rows,
                i -> IntStream.range(0, width)
                        .mapToDouble(j -> entries.applyAsDouble(i, j))
                        .toArray());
    }

    /** Tabulates a map of vectors of a length. */
    public static LinearMap of(int length, UnaryOperator<double[]> map) {
        double[][] columns = new double[length][];
        Arrays.setAll(
                columns,
                j -> map.apply(IntStream.range(0, length)
                        .mapToDouble(k -> k == j ? 1 : 0)
                        .toArray()));
        return new LinearMap(columns[0].length, length, (i, j) -> columns[j][i]);
    }

    /** Returns the map from the values of a polynomial at some nodes to those of its derivative, given the transform. */
    public static LinearMap differentiation(double[] nodes, UnaryOperator<double[]> toChebyshev) {
        return of(nodes.length, values -> Chebyshev.at(Chebyshev.derivative(toChebyshev.apply(values)), nodes));
    }

    public double entry(int row, int column) {
        return rows[row][column];
    }

    public double[] apply(double[] vector) {
        return apply(vector, 0);
    }

    /** Maps the vector less a constant. Taking the middle sample off keeps the matrix's rounding from multiplying it. */
    public double[] apply(double[] vector, double constant) {
        double[] product = new double[rows.length];
        for (int i = 0; i < product.length; i++) {
            double[] row = rows[i];
            int k = row.length - 1;
            double even = k % 2 == 0 ? row[k] * (vector[k--] - constant) : 0;
            double odd = 0;
            for (; k > 0; k -= 2) {
                odd = Fma.plain(row[k], vector[k] - constant, odd);
                even = Fma.plain(row[k - 1], vector[k - 1] - constant, even);
            }
            product[i] = even + odd;
        }
        return product;
    }
}

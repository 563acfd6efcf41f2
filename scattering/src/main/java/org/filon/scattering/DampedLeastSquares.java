package org.filon.scattering;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.filon.api.Complex;

/**
 * Minimises |Ax − b|² + λ²|x|² by a QR factorisation of A stacked on λI. The two edges' bases overlap, and at low k are
 * dependent to rounding; λ does for that what dropping the singular values below it would, at a tenth of the cost.
 */
final class DampedLeastSquares {
    /** λ over the Frobenius norm of A. It is just above the error of the entries. */
    private static final double DAMPING = 1e-13;

    private final int rows;
    private final int columns;
    private final LinearSolverDense<ZMatrixRMaj> solver;

    DampedLeastSquares(Complex[][] matrix) {
        rows = matrix.length;
        columns = matrix[0].length;
        ZMatrixRMaj stacked = new ZMatrixRMaj(rows + columns, columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                stacked.set(row, column, matrix[row][column].re(), matrix[row][column].im());
            }
        }
        double damping = DAMPING * NormOps_ZDRM.normF(stacked);
        for (int column = 0; column < columns; column++) {
            stacked.set(rows + column, column, damping, 0);
        }
        solver = LinearSolverFactory_ZDRM.qr(rows + columns, columns);
        if (!Double.isFinite(damping) || !solver.setA(stacked)) {
            throw new ArithmeticException("the collocation matrix is zero or not finite");
        }
    }

    /** Synchronised, since EJML's solver keeps its work space in fields. */
    synchronized Complex[] solve(Complex[] rightSide) {
        ZMatrixRMaj b = new ZMatrixRMaj(rows + columns, 1);
        for (int row = 0; row < rows; row++) {
            b.set(row, 0, rightSide[row].re(), rightSide[row].im());
        }
        ZMatrixRMaj x = new ZMatrixRMaj(columns, 1);
        solver.solve(b, x);
        Complex[] solution = new Complex[columns];
        for (int column = 0; column < columns; column++) {
            solution[column] = new Complex(x.getReal(column, 0), x.getImag(column, 0));
        }
        return solution;
    }
}

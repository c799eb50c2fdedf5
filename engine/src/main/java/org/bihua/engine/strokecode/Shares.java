package org.bihua.engine.strokecode;

import java.util.Arrays;
import java.util.List;

/** A sparse matrix: for each row, the columns that it has and its share in each. */
final class Shares {
    private final int[][] columns;
    private final float[][] shares;

    private Shares(int rows) {
        columns = new int[rows][];
        shares = new float[rows][];
    }

    /** Each row's shares are how often it names each column, and add up to 1. */
    static Shares of(List<int[]> rows) {
        Shares matrix = new Shares(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            int[] named = rows.get(row).clone();
            Arrays.sort(named);
            float[] shares = new float[named.length];
            int count = 0;
            for (int column : named) {
                if (count == 0 || named[count - 1] != column) {
                    named[count++] = column;
                }
                shares[count - 1] += 1f / named.length;
            }
            matrix.columns[row] = Arrays.copyOf(named, count);
            matrix.shares[row] = Arrays.copyOf(shares, count);
        }
        return matrix;
    }

    Shares transposed(int width) {
        int[] counts = new int[width];
        Arrays.stream(columns).flatMapToInt(Arrays::stream).forEach(column -> counts[column]++);
        Shares transposed = new Shares(width);
        Arrays.setAll(transposed.columns, column -> new int[counts[column]]);
        Arrays.setAll(transposed.shares, column -> new float[counts[column]]);
        for (int row = size() - 1; row >= 0; row--) {
            for (int i = 0; i < columns[row].length; i++) {
                int column = columns[row][i];
                int at = --counts[column];
                transposed.columns[column][at] = row;
                transposed.shares[column][at] = shares[row][i];
            }
        }
        return transposed;
    }

    int size() {
        return columns.length;
    }

    void addTo(float[] sums, int row, float factor) {
        for (int i = 0; i < columns[row].length; i++) {
            sums[columns[row][i]] += factor * shares[row][i];
        }
    }

    float dot(int row, float[] weights) {
        float sum = 0;
        for (int i = 0; i < columns[row].length; i++) {
            sum += shares[row][i] * weights[columns[row][i]];
        }
        return sum;
    }
}

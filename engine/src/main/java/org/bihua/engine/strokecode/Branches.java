package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.List;

/** Cuts a skeleton into branches, which run from a tip or junction to the next. */
final class Branches {
    private final Skeleton skeleton;

    /** For each pixel that is not in the middle of a line, the number of its node, from 1. */
    private final int[] nodes;

    private final boolean[] walked;
    private final List<Branch> branches = new ArrayList<>();
    private int nodeCount;

    private Branches(Skeleton skeleton) {
        this.skeleton = skeleton;
        nodes = new int[skeleton.capacity()];
        walked = new boolean[skeleton.capacity()];
    }

    /** Neighbouring pixels of one junction are nodes of their own, with very short branches between them. */
    static List<Branch> of(Skeleton skeleton) {
        return new Branches(skeleton).all();
    }

    private List<Branch> all() {
        for (int pixel : skeleton.pixels()) {
            nodes[pixel] = skeleton.neighboursOf(pixel).length == 2 ? 0 : ++nodeCount;
        }
        for (int pixel : skeleton.pixels()) {
            if (nodes[pixel] != 0) {
                leave(pixel);
            }
        }
        for (int pixel : skeleton.pixels()) {
            // What is left are rings, such as a lone 口. Each is opened at its first pixel, near the top left.
            if (!walked[pixel]) {
                nodes[pixel] = ++nodeCount;
                leave(pixel);
            }
        }
        return branches;
    }

    private void leave(int node) {
        walked[node] = true;
        int[] neighbours = skeleton.neighboursOf(node);
        if (neighbours.length == 0) {
            // A round dot thins to one pixel, and is read as a dot is written.
            Point centre = skeleton.pointOf(node);
            double half = skeleton.strokeWidth() / 3;
            List<Point> dot = List.of(
                    new Point(centre.x() - half, centre.y() - half), new Point(centre.x() + half, centre.y() + half));
            branches.add(new Branch(nodes[node], ++nodeCount, dot));
        }
        for (int first : neighbours) {
            if (!walked[first]) {
                walk(node, first);
            }
        }
    }

    private void walk(int node, int first) {
        List<Point> points = new ArrayList<>(List.of(skeleton.pointOf(node), skeleton.pointOf(first)));
        int previous = node;
        int pixel = first;
        while (nodes[pixel] == 0) {
            walked[pixel] = true;
            int[] neighbours = skeleton.neighboursOf(pixel);
            int next = neighbours[0] == previous ? neighbours[1] : neighbours[0];
            previous = pixel;
            pixel = next;
            points.add(skeleton.pointOf(pixel));
        }
        branches.add(new Branch(nodes[node], nodes[pixel], points));
    }

    /** The pixels between two nodes. */
    record Branch(int from, int to, List<Point> points) {}
}

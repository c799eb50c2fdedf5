package org.bihua.projects.edit;

import java.util.Random;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;

/** Lends random edits, and what must hold after them, to the tests of other packages. */
public final class CarelessPerson {
    private CarelessPerson() {}

    /** Makes this many edits that are not refused. */
    public static void edit(Project project, long sample, Random random, int edits) {
        RandomEdits any = new RandomEdits(project, random);
        for (int left = edits; left > 0; ) {
            left -= isMade(project, sample, any.of(project.sample(sample))) ? 1 : 0;
        }
    }

    public static void assertSound(Sample sample) {
        Invariants.check(sample);
    }

    private static boolean isMade(Project project, long sample, Edit edit) {
        try {
            project.apply(sample, edit);
            return true;
        } catch (EditRefusedException refused) {
            return false;
        }
    }
}

package org.bihua.projects.rounds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.datasets.Split;

/** A project with enough writers and glyphs to be judged. */
abstract class WithWriters extends InProject {
    static final String TEXT = "明天去北京".repeat(4);
    static final int WRITERS = 10;
    static final int LINES = HeldOut.MIN_GLYPHS / TEXT.length() + WRITERS;

    private int folders;

    /** Imports a line for each number, as one step. */
    void importLines(int from, int to, IntFunction<LabelledSample> line) {
        Path folder = temp.resolve("in" + folders++);
        IntStream.range(from, to).forEach(i -> InkFiles.labelled(folder.resolve(i + ".inkml"), line.apply(i)));
        InkFiles.importInto(project, folder);
    }

    static LabelledSample signed(LabelledSample sample, int writer) {
        return InkFiles.signed(sample, "w" + writer);
    }

    List<Member> membersOf(Split split) {
        List<Member> members = new ArrayList<>();
        project.datasets().present().forEachMember(members::add);
        return members.stream().filter(member -> member.split() == split).toList();
    }

    Round train(RoundSettings settings) {
        return project.train(settings, RoundProgress.IGNORED);
    }

    RoundDetails detailsOf(Round round) {
        return project.shelf().detailsOf(round.number()).orElseThrow();
    }
}

package org.bihua.projects.safety;

/** What a process is doing when it is killed. It edits all the while. */
enum Activity {
    EDITS(150, 20),
    IMPORTS(3, 300),
    ROUNDS(1.3, 500),
    EXPORTS(3, 50),
    /** Opening, editing and closing, with the backup that closing makes. */
    SESSIONS(3, 300);

    /** The kill comes after a random number of repetitions up to this one, and then a random wait. */
    final double mostRepetitions;

    /** Long enough to reach into the work that reports no progress, such as the writing of a model. */
    final int mostWaitMillis;

    Activity(double mostRepetitions, int mostWaitMillis) {
        this.mostRepetitions = mostRepetitions;
        this.mostWaitMillis = mostWaitMillis;
    }
}

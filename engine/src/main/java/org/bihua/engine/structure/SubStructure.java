package org.bihua.engine.structure;

import java.io.IOException;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/**
 * One row of a {@link StructureTable}, which checks it.
 *
 * @param name what the sub-structure is called, usually its own character
 * @param rank from 1: lower ranks are tried first, and win where a character holds several
 * @param strokeCount how many of a reference form's first or last strokes make the template
 * @param remark free text, which may be empty
 */
public record SubStructure(String name, Position position, int rank, int strokeCount, String remark) {
    public SubStructure withRank(int newRank) {
        return new SubStructure(name, position, newRank, strokeCount, remark);
    }

    public SubStructure withStrokeCount(int newStrokeCount) {
        return new SubStructure(name, position, rank, newStrokeCount, remark);
    }

    public SubStructure withRemark(String newRemark) {
        return new SubStructure(name, position, rank, strokeCount, newRemark);
    }

    static SubStructure read(BinaryInput in) throws IOException {
        return new SubStructure(in.readUTF(), Position.valueOf(in.readUTF()), in.readInt(), in.readInt(), in.readUTF());
    }

    void write(BinaryOutput out) throws IOException {
        out.writeUTF(name);
        out.writeUTF(position.name());
        out.writeInt(rank);
        out.writeInt(strokeCount);
        out.writeUTF(remark);
    }
}

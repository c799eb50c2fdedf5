package org.bihua.engine.strokecode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/**
 * One row of the coded sub-structures. The constructor refuses an invalid row with the reason.
 *
 * @param id what a code has in place of the part's elements: a and three digits
 * @param name the shapes that it stands for, such as 氵冫
 * @param positions where it may lie
 * @param code its four element symbols
 * @param tolerantCodes other symbols that it is often read as
 */
public record CodedSubStructure(
        String id, String name, Set<Position> positions, int crossings, String code, List<String> tolerantCodes) {
    private static final Pattern ID = Pattern.compile("a[0-9]{3}");
    private static final Pattern CODE = Pattern.compile("(?=.{4}$)[1-9]+0*");
    private static final int MAX_NAME = 100;

    public CodedSubStructure {
        require(ID.matcher(id).matches(), "an id is a and three digits, such as a028, not \"" + id + "\"");
        require(!name.isBlank(), id + " needs a name");
        require(name.length() <= MAX_NAME, "the name of " + id + " is longer than " + MAX_NAME + " characters");
        require(!positions.isEmpty(), id + " needs a position");
        require(crossings >= 0 && crossings <= 9, "the crossings of " + id + " are from 0 to 9, not " + crossings);
        positions = Collections.unmodifiableSet(EnumSet.copyOf(positions));
        tolerantCodes = List.copyOf(tolerantCodes);
        Set<String> seen = new HashSet<>();
        for (String each : join(code, tolerantCodes)) {
            require(
                    CODE.matcher(each).matches(),
                    "a code of " + id + " is 1 to 4 elements (1 to 9), filled up to four with 0, not \"" + each + "\"");
            require(seen.add(each), id + " has the code " + each + " twice");
        }
    }

    /** The code, and then the tolerant codes. */
    public List<String> codes() {
        return join(code, tolerantCodes);
    }

    public CodedSubStructure withTolerantCode(String added) {
        List<String> codes = new ArrayList<>(tolerantCodes);
        codes.add(added);
        return new CodedSubStructure(id, name, positions, crossings, code, codes);
    }

    private static List<String> join(String code, List<String> tolerantCodes) {
        return Stream.concat(Stream.of(code), tolerantCodes.stream()).toList();
    }

    private static void require(boolean holds, String reason) {
        if (!holds) {
            throw new IllegalArgumentException(reason);
        }
    }

    static CodedSubStructure read(BinaryInput in) throws IOException {
        return new CodedSubStructure(
                in.readUTF(),
                in.readUTF(),
                Set.copyOf(in.readList(item -> Position.valueOf(item.readUTF()))),
                in.readByte(),
                in.readUTF(),
                in.readList(item -> item.readUTF()));
    }

    void write(BinaryOutput out) throws IOException {
        out.writeUTF(id);
        out.writeUTF(name);
        out.writeList(positions, (position, item) -> item.writeUTF(position.name()));
        out.writeByte(crossings);
        out.writeUTF(code);
        out.writeList(tolerantCodes, (tolerant, item) -> item.writeUTF(tolerant));
    }
}

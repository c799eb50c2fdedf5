package org.bihua.projects.tables;

import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.structure.StructureTable;

/** All five of a project's tables. Immutable. */
public record Tables(StructureTable structure, CodeTables codes) {
    static Tables shipped() {
        return new Tables(StructureTable.shipped(), CodeTables.shipped());
    }

    public Tables with(StructureTable changed) {
        return new Tables(changed, codes);
    }

    public Tables with(CodeTables changed) {
        return new Tables(structure, changed);
    }
}

package org.bihua.projects.exports;

import java.util.LinkedHashMap;
import org.bihua.engine.sample.Medium;

/** What a data set can be written as. The layouts are in docs/export.md. */
public enum ExportFormat {
    POT,
    GNT,
    INKML,
    PAGE,
    ALTO,
    BOX,
    PPOCR,
    COCO,
    FOLDERS,
    JSONL;

    /** Ink can be drawn for a format of images, but an image has no strokes for a format of ink. */
    public boolean carries(Medium medium) {
        return medium == Medium.INK || (this != POT && this != INKML);
    }

    Exporter exporter() {
        return switch (this) {
            case POT -> new PotExporter();
            case GNT -> new GntExporter();
            case INKML -> new InkMlExporter();
            case PAGE -> new PageExporter();
            case ALTO -> new AltoExporter();
            case BOX -> new BoxExporter();
            case PPOCR -> new PpocrExporter();
            case COCO -> new CocoExporter(new LinkedHashMap<>());
            case FOLDERS -> new FoldersExporter();
            case JSONL -> new JsonlExporter();
        };
    }
}

package org.bihua.studio.review;

import org.bihua.projects.annotation.Provenance;
import org.bihua.studio.session.Overview;
import org.bihua.studio.ui.Words;

/** Puts into words who did something. */
public final class Credits {
    private Credits() {}

    /** The model, the file, or the person and the time, in as many lines as that takes. */
    public static String of(Provenance provenance) {
        if (provenance instanceof Provenance.Person person) {
            return person.name() + "\n" + Words.moment(person.time());
        }
        if (provenance instanceof Provenance.Bulk bulk) {
            return of(bulk.person()) + "\n" + Words.get("provenance.bulk", bulk.threshold());
        }
        if (provenance instanceof Provenance.Model model) {
            String name = Overview.modelName(model.version());
            return model.network().isEmpty() ? name : name + "\n" + Words.get("model.with-network", model.network());
        }
        return ((Provenance.Import) provenance).file();
    }

    static String inOneLine(Provenance provenance) {
        return of(provenance).replace("\n", "  ·  ");
    }
}

package org.bihua.studio;

import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Lets a test, or those of a class, read with the pretrained network, as the studio does. */
public final class WithNetwork implements BeforeEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
        String before = System.getProperty(WithoutNetwork.SWITCH, "true");
        System.setProperty(WithoutNetwork.SWITCH, "true");
        AutoCloseable restoring = () -> System.setProperty(WithoutNetwork.SWITCH, before);
        context.getStore(ExtensionContext.Namespace.create(context.getUniqueId()))
                .put(this, restoring);
    }
}

package org.bihua.studio.training;

import org.bihua.projects.reports.Wording;

/** What the parts of a model's page share. */
record Scope(Desk desk, Pages pages, Viewpoint viewpoint, Wording words) {}

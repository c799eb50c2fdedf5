/** What a round's outcomes say, put into words and pictures once for the window and the HTML report. */
@NullMarked
package org.bihua.projects.reports;

import org.jspecify.annotations.NullMarked;

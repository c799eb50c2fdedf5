/** The sample being annotated, without any view: what is selected, and which edit each gesture means. */
@NullMarked
package org.bihua.studio.editor;

import org.jspecify.annotations.NullMarked;

/** A project's sub-structure and stroke-code tables: their edits, their files, and how they fare on confirmed work. */
@NullMarked
package org.bihua.projects.tables;

import org.jspecify.annotations.NullMarked;

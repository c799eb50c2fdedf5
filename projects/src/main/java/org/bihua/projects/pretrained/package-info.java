/** Runs the pretrained PP-OCRv4 recognizer on ONNX Runtime. */
@NullMarked
package org.bihua.projects.pretrained;

import org.jspecify.annotations.NullMarked;

package org.stylotrim.corpus;

import org.stylotrim.corpus.annotate.Annotation;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.text.Reading;

/**
 * What stays in memory of a source once it has been read.
 *
 * @param index its place among the texts of its file
 * @param key where the store holds its annotation
 */
record StoredSource(
    SourceFile file,
    int index,
    Source source,
    String key,
    Annotation.Method method,
    Reading reading) {}

/**
 * The {@code revise} step, which {@code recycle}, {@code write-off}, {@code rerate} and {@code withdraw} use in place of {@code rate}. It
 * reads stored calls, not files. Read {@code ReviseStep} first.
 */
@NullMarked
package tollbook.job.revise;

import org.jspecify.annotations.NullMarked;

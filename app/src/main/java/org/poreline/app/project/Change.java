package org.poreline.app.project;

import java.time.Instant;

/** One entry in a project's history. */
public record Change(Instant time, String well, String description) {}

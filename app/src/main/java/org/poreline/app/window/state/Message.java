package org.poreline.app.window.state;

/** A sentence for the user about what just happened. A refusal means that the work was left as it was. */
public record Message(String text, boolean isRefusal) {}

package org.poreline.app.window.state;

/** Something that the user should see, with a button to follow it up unless the button's text is blank. */
public record ActionNotice(String text, String button, Runnable action) {}

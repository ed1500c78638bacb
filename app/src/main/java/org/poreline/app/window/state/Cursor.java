package org.poreline.app.window.state;

import java.util.List;
import org.poreline.well.Curve;

/** The sample under the pointer, and the curves there whose values the status bar should show first. */
public record Cursor(int index, List<Curve> curves) {}

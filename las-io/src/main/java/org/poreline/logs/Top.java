package org.poreline.logs;

/**
 * Where a formation or marker starts in a well.
 *
 * @param well empty if the file does not say
 * @param depth measured depth
 * @param base NaN if the file gives none
 * @param unit of both depths, as the file spells it; empty if it does not say
 */
public record Top(String well, String name, double depth, double base, String unit) {}

package org.poreline.rockphysics;

/** A fluid's density in g/cm3 and adiabatic bulk modulus in GPa. */
public record PoreFluid(double density, double modulus) {}

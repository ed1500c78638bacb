package org.poreline.well;

/** A place or a direction in the earth. */
record Vector(double down, double north, double east) {
    static final Vector DOWN = new Vector(1, 0, 0);

    /** The unit vector along a hole, from its angles in degrees. */
    static Vector along(double inclination, double azimuth) {
        double tilt = Math.toRadians(inclination);
        double bearing = Math.toRadians(azimuth);
        return new Vector(Math.cos(tilt), Math.sin(tilt) * Math.cos(bearing), Math.sin(tilt) * Math.sin(bearing));
    }

    Vector plus(Vector other, double times) {
        return new Vector(down + times * other.down, north + times * other.north, east + times * other.east);
    }

    Vector times(double factor) {
        return new Vector(down * factor, north * factor, east * factor);
    }

    double dot(Vector other) {
        return down * other.down + north * other.north + east * other.east;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Vector unit() {
        return length() == 0 ? DOWN : times(1 / length());
    }

    /** In radians, between unit vectors. Unlike the arc cosine, this form stays exact for small angles. */
    double angleTo(Vector other) {
        return 2 * Math.atan2(plus(other, -1).length(), plus(other, 1).length());
    }

    double inclination() {
        return Math.toDegrees(Math.atan2(Math.hypot(north, east), down));
    }

    double azimuth() {
        return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
    }
}

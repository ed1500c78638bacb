package org.poreline.field.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.poreline.well.Identity;

/** A wellhead's latitude and longitude in degrees, as its header gives them. */
record GeographicCoordinates(double latitude, double longitude) {

    // WGS 84: the equatorial radius in metres, and the square of the eccentricity.
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.006_694_379_990_14;
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

    static Optional<GeographicCoordinates> of(Identity identity) {
        double latitude = identity.item("LATI", "LAT", "LATITUDE", "LATD")
                .map(item -> degrees(item.value()))
                .orElse(Double.NaN);
        double longitude = identity.item("LONG", "LON", "LONGITUDE", "LOND")
                .map(item -> degrees(item.value()))
                .orElse(Double.NaN);
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 && (latitude != 0 || longitude != 0)
                ? Optional.of(new GeographicCoordinates(latitude, longitude))
                : Optional.empty();
    }

    /** Decimal degrees, or degrees, minutes and seconds, with a sign or a letter for the hemisphere. NaN if it is neither. */
    static double degrees(String written) {
        String text = written.strip().toUpperCase(Locale.ROOT);
        double[] parts = NUMBER.matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToDouble(MapCoordinates::number)
                .toArray();
        if (parts.length == 0 || parts.length > 3) {
            return Double.NaN;
        }
        double degrees = parts[0];
        for (int k = 1; k < parts.length; k++) {
            degrees += parts[k] < 60 ? parts[k] / Math.pow(60, k) : Double.NaN;
        }
        // In 58d 26m 30s the last letter stands for seconds, and not for south.
        String hemisphere = text.replaceFirst("(\\d\\s*M\\s*[\\d.,]+\\s*)S", "$1");
        boolean isNegative = text.startsWith("-") || hemisphere.matches(".*(?<![A-Z])(S|W|SOUTH|WEST)(?![A-Z]).*");
        return isNegative ? -degrees : degrees;
    }

    /** Metres east of another place, by the radius of the parallel midway between them. Good over the size of a field. */
    double eastOf(GeographicCoordinates origin) {
        double middle = Math.toRadians((latitude + origin.latitude) / 2);
        return Math.toRadians(Math.IEEEremainder(longitude - origin.longitude, 360))
                * RADIUS
                * Math.cos(middle)
                / Math.sqrt(flattening(middle));
    }

    /** Metres north of another place, by the meridian's radius of curvature midway between them. */
    double northOf(GeographicCoordinates origin) {
        double middle = Math.toRadians((latitude + origin.latitude) / 2);
        return Math.toRadians(latitude - origin.latitude)
                * RADIUS
                * (1 - ECCENTRICITY_SQUARED)
                / Math.pow(flattening(middle), 1.5);
    }

    private static double flattening(double latitude) {
        return 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
    }
}

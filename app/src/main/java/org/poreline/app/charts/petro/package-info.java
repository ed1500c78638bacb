/** Charts of porosity, saturation, pay and reserves. */
@NullMarked
package org.poreline.app.charts.petro;

import org.jspecify.annotations.NullMarked;

package org.poreline.pay;

import java.util.List;
import org.poreline.method.Method;

/** This subject's methods, in the order in which they run. */
public final class PayMethods {
    private PayMethods() {}

    public static List<Method> all() {
        return List.of(new NetPay(), new ForeignWaterCheck(), new Volumetrics());
    }
}

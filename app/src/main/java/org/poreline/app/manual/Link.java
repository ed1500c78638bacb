package org.poreline.app.manual;

import java.net.URI;

/**
 * A place in the manual.
 *
 * @param path of a page or picture from the root of the source tree, such as {@code docs/methods/nmr.md}
 * @param anchor a heading as GitHub spells it in an address, or blank for the top of the page
 */
public record Link(String path, String anchor) {
    public static final Link HOME = new Link("README.md", "");

    /** A page under {@code docs}, such as {@code methods/nmr.md} or {@code plots.md#templates}. */
    public static Link inDocs(String address) {
        return HOME.resolve("docs/" + address);
    }

    public static boolean isExternal(String address) {
        return URI.create(address).isAbsolute();
    }

    /** Where an address that is written on this page leads. */
    public Link resolve(String address) {
        URI target = URI.create(path).resolve(address);
        return new Link(target.getPath(), target.getFragment() == null ? "" : target.getFragment());
    }
}

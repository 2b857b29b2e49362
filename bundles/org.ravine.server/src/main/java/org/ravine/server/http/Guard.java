package org.ravine.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Decides who is served. With a token, those who send it; a browser adds none by itself, so a foreign page gains
 * nothing. Without one, programs on this machine, but not the foreign pages that its browser shows.
 */
record Guard(Optional<String> token) {
    private static final String IPV4 = "127(\\.\\d{1,3}){3}";
    private static final Pattern ADDRESS = Pattern.compile(IPV4 + "|\\[?(::1|0:0:0:0:0:0:0:1)]?");

    /** A page whose own name was pointed at this machine sends that name. Any port will do, for the sake of tunnels. */
    private static final Pattern HOST = Pattern.compile("(?i)(localhost|" + IPV4 + "|\\[::1])(:\\d{1,5})?");

    private static final String BEARER = "Bearer ";

    /** Refuses a request that may not go on. */
    void admit(HttpServletRequest request, boolean isOpen) {
        if (token.isPresent()) {
            if (!isOpen && !carries(request, token.get())) {
                throw new Refusal(
                        HttpServletResponse.SC_UNAUTHORIZED,
                        "this server needs its token, in the header Authorization: Bearer TOKEN");
            }
            return;
        }
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "");
        String origin = request.getHeader("Origin");
        // In an operator's own framework, the address that is listened on is not ours to choose.
        if (!ADDRESS.matcher(request.getRemoteAddr()).matches()) {
            throw forbidden("other machines are served");
        } else if (!HOST.matcher(host).matches()) {
            throw forbidden("a Host other than localhost is served");
        } else if (origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)) {
            throw new Refusal(HttpServletResponse.SC_FORBIDDEN, "pages of another Origin are not served");
        }
    }

    private static Refusal forbidden(String what) {
        return new Refusal(HttpServletResponse.SC_FORBIDDEN, what + " only if the server is given a token");
    }

    private static boolean carries(HttpServletRequest request, String token) {
        String given = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
        return given.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        given.substring(BEARER.length()).strip().getBytes(UTF_8), token.getBytes(UTF_8));
    }
}

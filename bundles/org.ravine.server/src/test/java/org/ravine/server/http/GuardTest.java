package org.ravine.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
    private static HttpServletRequest request(String from, String host, String origin, String authorization) {
        Map<String, String> headers = new HashMap<>();
        headers.put("Host", host);
        headers.put("Origin", origin);
        headers.put("Authorization", authorization);
        return (HttpServletRequest) Proxy.newProxyInstance(
                GuardTest.class.getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getRemoteAddr" -> from;
                    case "getScheme" -> "http";
                    default -> headers.get((String) arguments[0]);
                });
    }

    private static int answer(Guard guard, HttpServletRequest request) {
        try {
            guard.admit(request, false);
            return 200;
        } catch (Refusal e) {
            return e.code;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, 127.0.0.1:8470, , 200",
        "[0:0:0:0:0:0:0:1], [::1]:8470, http://[::1]:8470, 200",
        "127.0.0.1, LOCALHOST:9000, http://localhost:9000, 200",
        "192.0.2.7, localhost:8470, , 403",
        "127.0.0.1, , , 403",
        "127.0.0.1, localhost.example.org, , 403",
        "127.0.0.1, 127.0.0.1.example.org:8470, , 403",
        "127.0.0.1, localhost:8470, http://localhost:3000, 403",
        "127.0.0.1, localhost:8470, null, 403"
    })
    void withoutATokenOnlyThisMachineAndItsOwnPageAreServed(String from, String host, String origin, int code) {
        assertThat(answer(new Guard(Optional.empty()), request(from, host, origin, null)))
                .isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({
        "Bearer secret, 200",
        "bearer secret, 200",
        ", 401",
        "Bearer, 401",
        "Bearer secre, 401",
        "Bearer secrets, 401",
        "Basic secret, 401"
    })
    void withATokenThatAloneCounts(String authorization, int code) {
        assertThat(answer(new Guard(Optional.of("secret")), request("192.0.2.7", "example.org", null, authorization)))
                .isEqualTo(code);
    }
}

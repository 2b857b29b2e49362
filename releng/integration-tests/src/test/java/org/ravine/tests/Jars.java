package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.ravine.tests.fixtures.ProbeSolver;

/** Bundles for the tests to deploy, and where the build has put its own. */
final class Jars {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path DISTRIBUTION = ROOT.resolve("releng/distribution/target");
    static final Path BUNDLES = DISTRIBUTION.resolve("ravine-bin/ravine/bundles");
    static final Path EXAMPLE = ROOT.resolve("examples/penalty-bundle/target/h4.jar");

    private Jars() {}

    static byte[] probe(String version) throws IOException {
        return bundle(ProbeSolver.class, version, "org.ravine.api");
    }

    /** A bundle with one component. Every version has the same name and number, as a rebuilt jar has. */
    static byte[] bundle(Class<?> component, String version, String imports) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "test." + component.getSimpleName(),
                        "Import-Package",
                        imports,
                        "Service-Component",
                        "component.xml")
                .forEach(manifest.getMainAttributes()::putValue);
        String description = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
                  <implementation class="%1$s"/>
                  <property name="version" value="%2$s"/>
                  <service><provide interface="%3$s"/></service>
                </scr:component>
                """.formatted(component.getName(), version, component.getInterfaces()[0].getName());
        String classFile = component.getName().replace('.', '/') + ".class";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                InputStream code = component.getResourceAsStream("/" + classFile)) {
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(description.getBytes(UTF_8));
            jar.putNextEntry(new JarEntry(classFile));
            code.transferTo(jar);
        }
        return bytes.toByteArray();
    }
}

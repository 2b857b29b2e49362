import java.io.File;
import java.nio.file.Files;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator without Eclipse. Takes the folder of the metamodel and the folder to write to. */
public final class Generate {
    private Generate() {}

    public static void main(String[] arguments) throws Exception {
        File genmodel = new File(arguments[0], "ravine.genmodel");
        File out = new File(arguments[1]);
        File stamp = new File(out, "emf.stamp");
        long changed = Math.max(genmodel.lastModified(), new File(arguments[0], "ravine.ecore").lastModified());
        if (stamp.lastModified() > changed) {
            return;
        }
        // The generator merges into old files, and would leave those of removed classes.
        delete(new File(out, "emf"));

        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        EcorePlugin.getPlatformResourceMap().put("out", URI.createFileURI(out.getAbsolutePath() + "/"));
        GenModel model = (GenModel) resources
                .getResource(URI.createFileURI(genmodel.getAbsolutePath()), true)
                .getContents()
                .get(0);
        model.reconcile();
        model.setCanGenerate(true);
        require(model.diagnose());

        Generator generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        require(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        Files.writeString(stamp.toPath(), "");
    }

    private static void require(Diagnostic outcome) {
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(outcome.toString());
        }
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}

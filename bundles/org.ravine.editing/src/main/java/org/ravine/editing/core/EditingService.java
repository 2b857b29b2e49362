package org.ravine.editing.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.editing.Editing;
import org.ravine.editing.Instance;
import org.ravine.editing.Language;
import org.ravine.editing.Snapshot;
import org.ravine.editing.Token;
import org.ravine.editing.Workspace;
import org.ravine.editing.files.Companions;
import org.ravine.editing.files.Texts;
import org.ravine.editing.mathprog.MathProgSnapshot;
import org.ravine.editing.matrix.Layout;
import org.ravine.editing.matrix.MatrixSnapshot;
import org.ravine.editing.script.Colours;
import org.ravine.editing.script.Script;
import org.ravine.model.validation.Validation;

/** Hands each file to the features of its language. */
@Component
public final class EditingService implements Editing {
    private final Optimizer optimizer;
    private final Validation validation;
    private final ModelFormat lp;
    private final ModelFormat mps;
    private final Companions companions = new Companions();

    @Activate
    public EditingService(
            @Reference Optimizer optimizer,
            @Reference Validation validation,
            @Reference(target = "(component.name=org.ravine.formats.lp.LpFormat)") ModelFormat lp,
            @Reference(target = "(component.name=org.ravine.formats.mps.MpsFormat)") ModelFormat mps) {
        this.optimizer = optimizer;
        this.validation = validation;
        this.lp = lp;
        this.mps = mps;
    }

    @Override
    public List<Token> tokens(Language language, String text) {
        return language.isMathProg()
                ? Colours.of(new Script(Path.of(""), text, language == Language.DATA))
                : new Layout(language, text).tokens();
    }

    @Override
    public Optional<Instance> instance(Path file, Workspace workspace) {
        return companions.instance(file, workspace);
    }

    @Override
    public List<Path> dataFiles(Path model, Workspace workspace) {
        return companions.dataFiles(model, workspace);
    }

    @Override
    public Snapshot open(Path file, Workspace workspace, Monitor monitor) {
        Language language = Language.of(file)
                .orElseThrow(() ->
                        new InputException(file + " is not a MathProg, LP or MPS file; " + Language.OTHER_FORMATS));
        Texts texts = new Texts(workspace);
        return language.isMathProg()
                ? new MathProgSnapshot(file, texts, companions, optimizer, validation, monitor)
                : new MatrixSnapshot(file, language, texts, language == Language.LP ? lp : mps, optimizer, validation);
    }

    /** A service of its own keeps the built-in model out of what this one remembers. */
    @Override
    public void warmUp(Monitor monitor) {
        WarmUp.run(new EditingService(optimizer, validation, lp, mps), monitor);
    }
}

package org.ravine.eclipse.setup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Looks;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Language;
import org.ravine.editing.Token;

/** Offers the examples, with the text of the one that is selected. */
final class ExamplePage extends WizardPage {
    private final List<Example> examples = Example.all();

    /** 0 stands for no example. */
    private int chosen = 1;

    ExamplePage() {
        super("example");
        setTitle("Example");
        setDescription("Choose a model to start from. It is copied with its data.");
        chosen += Math.max(0, examples.stream().map(Example::name).toList().indexOf("bicycles"));
    }

    Optional<Example> example() {
        return chosen == 0 ? Optional.empty() : Optional.of(examples.get(chosen - 1));
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        Table names = new Table(page, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(false, true)
                .hint(150, 360)
                .applyTo(names);
        new TableItem(names, SWT.NONE).setText("(empty project)");
        for (Example example : examples) {
            TableItem item = new TableItem(names, SWT.NONE);
            item.setText(example.name());
            item.setImage(Ravine.get().image("model"));
        }
        StyledText preview = new StyledText(page, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        preview.setFont(JFaceResources.getTextFont());
        preview.setMargins(6, 4, 6, 4);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 300).applyTo(preview);
        Label files = new Label(page, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(files);
        Listener show = event -> {
            chosen = Math.max(0, names.getSelectionIndex());
            preview.setText(example().map(Example::text).orElse(""));
            files.setText(example()
                    .map(example -> "Files: " + String.join(", ", example.files()))
                    .orElse(""));
            example().ifPresent(example -> colour(preview, example));
        };
        names.select(chosen);
        names.addListener(SWT.Selection, show);
        show.handleEvent(null);
        setControl(page);
    }

    private void colour(StyledText preview, Example example) {
        Language language = Language.of(Path.of(example.files().get(0))).orElseThrow();
        Task.quiet("Colouring", monitor -> {
                    List<Token> tokens = Ravine.get().editing().tokens(language, example.text());
                    Ui.later(preview, () -> {
                        if (example().equals(Optional.of(example))) {
                            tokens.forEach(token -> Looks.colour(token.kind(), preview.getBackground())
                                    .ifPresent(colour -> preview.setStyleRange(
                                            new StyleRange(token.start(), token.end() - token.start(), colour, null))));
                        }
                    });
                })
                .schedule();
    }
}

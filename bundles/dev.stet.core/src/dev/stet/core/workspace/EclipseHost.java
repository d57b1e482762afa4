package dev.stet.core.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ServiceCaller;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.engine.check.SmallEdits;
import dev.stet.core.facade.Baseline;
import dev.stet.core.facade.Notices;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;

/** A running Eclipse, with or without a workbench. */
final class EclipseHost extends Host {
	private static final ServiceCaller<Workbench> WORKBENCH = new ServiceCaller<>(EclipseHost.class, Workbench.class);

	@Override
	protected Optional<Stet> engine(Profile profile, Request request) {
		return finder(profile, request).engine(
				RequestKinds.isFile(request.kind()) && workbench().filter(Workbench::takesFilesForNewCode).isPresent());
	}

	private static ProjectFinder finder(Profile profile, Request request) {
		return new ProjectFinder(profile, request, () -> workbench().map(Workbench::focus).orElse(List.of()),
				() -> workbench().map(workbench -> workbench.editorsWith(request.text())).orElse(List.of()));
	}

	/** Lines up what was edited, and then formats. */
	@Override
	protected Outcome format(Stet engine, Request request) {
		Optional<Baseline> baseline = workbench()
				.filter(unused -> RequestKinds.isFile(request.kind()) && engine.hasRulesOn())
				.flatMap(workbench -> workbench.baselineOf(request,
						finder(engine.profile(), request)::onlyFile));
		// Here it is worth a whole parse to name every syntax error.
		Outcome outcome = baseline.map(earlier -> earlier.format(engine, request))
				.orElseGet(() -> engine.formatWhatItCan(request, true));
		return new Outcome(withAccessorShaped(engine.profile(), request, outcome.edits()), outcome.skipped());
	}

	/** JDT formats each getter and setter that it generates as a snippet. */
	private static List<Edit> withAccessorShaped(Profile profile, Request request, List<Edit> edits) {
		Optional<Workbench> workbench = workbench().filter(Workbench::shapesAccessors);
		if ((request.kind() & CodeFormatter.K_CLASS_BODY_DECLARATIONS) == 0 || workbench.isEmpty()) {
			return edits;
		}
		return SmallEdits.inTurn(request.text(), edits,
				Accessors.join(Edit.apply(request.text(), edits), profile, () -> textInFocus(workbench.get())));
	}

	private static String textInFocus(Workbench workbench) {
		List<IResource> focus = workbench.focus();
		try {
			return focus.size() == 1 && JavaCore.create(focus.get(0)) instanceof ICompilationUnit unit
					? unit.getSource()
					: "";
		} catch (JavaModelException gone) {
			return "";
		}
	}

	/**
	 * Some of JDT's callers throw on null, and a refactoring would insert its code as it was generated, on one line.
	 */
	@Override
	protected @Nullable TextEdit refusal(Profile profile, Request request) {
		if (RequestKinds.isDocument(request.kind()) || finder(profile, request).isInAnEditor()) {
			return new MultiTextEdit();
		}
		try {
			return Edit.toTextEdit(new Stet(profile, List.of(Settings.DEFAULTS)).format(request));
		} catch (Refusal e) {
			return e.isSyntaxError() && !RequestKinds.isFile(request.kind()) ? null : new MultiTextEdit();
		}
	}

	@Override
	protected void reportExclusion(Request request) {
		workbench().ifPresent(workbench -> workbench.mention(Notices.excluded(), request));
	}

	@Override
	protected void reportSuccess(Request request) {
		workbench().ifPresent(workbench -> workbench.retract(request));
	}

	@Override
	protected void reportFailure(String message, Request request, @Nullable Throwable cause) {
		ILog.of(EclipseHost.class).error(message, cause);
		workbench().ifPresent(workbench -> workbench.alert(message, request));
	}

	@Override
	protected void reportSetting(String message, Request request, Optional<Path> file) {
		ILog.of(EclipseHost.class).error(message);
		workbench().ifPresent(workbench -> workbench.alert(message, request, file));
	}

	@Override
	protected void reportSyntaxError(String message, Request request) {
		workbench().ifPresent(workbench -> workbench.tell(message, request));
	}

	@Override
	protected List<Edit> adapt(Request request, List<Edit> edits) {
		return workbench().map(workbench -> workbench.adapt(request, edits)).orElse(edits);
	}

	static Optional<Workbench> workbench() {
		return WORKBENCH.current();
	}
}

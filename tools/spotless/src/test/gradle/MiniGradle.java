import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.api.logging.configuration.ShowStacktrace;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.internal.buildoption.Option;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.internal.service.ServiceRegistry;
import org.gradle.launcher.exec.BuildActionResult;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/** Runs a real, offline Gradle build in this JVM from dev.gradleplugins:gradle-api. Arguments: HOME DIR TASK... */
public final class MiniGradle {
	private MiniGradle() {
	}

	public static void main(String[] args) {
		File home = new File(args[0]).getAbsoluteFile(), dir = new File(args[1]).getAbsoluteFile();
		ServiceRegistry logging = LoggingServiceRegistry.newCommandLineProcessLogging();
		NativeServices.initializeOnDaemon(home, NativeServices.NativeServicesMode.ENABLED);
		LoggingManagerInternal log = logging.newInstance(LoggingManagerInternal.class);
		log.setLevelInternal(LogLevel.LIFECYCLE);
		log.attachProcessConsole(ConsoleOutput.Plain);
		log.start();
		StartParameterInternal start = new StartParameterInternal();
		start.setGradleUserHomeDir(home);
		start.setCurrentDir(dir);
		start.setOffline(true);
		List<String> tasks = new ArrayList<>(List.of(args).subList(2, args.length));
		start.setBuildCacheEnabled(tasks.remove("--build-cache"));
		start.setTaskNames(tasks);
		start.setShowStacktrace(
				Boolean.getBoolean("trace") ? ShowStacktrace.ALWAYS : ShowStacktrace.INTERNAL_EXCEPTIONS);
		start.setConfigurationCache(Option.Value.value(Boolean.getBoolean("cc")));
		BuildProcessState state = new BuildProcessState(false, AgentStatus.disabled(), ClassPath.EMPTY, logging,
				NativeServices.getInstance());
		BuildActionResult result = state.getServices().get(BuildExecutor.class).execute(new ExecuteBuildAction(start),
				new DefaultBuildActionParameters(System.getProperties(), System.getenv(), dir, LogLevel.LIFECYCLE, false,
						ClassPath.EMPTY),
				new DefaultBuildRequestContext(new DefaultBuildRequestMetaData(System.currentTimeMillis()),
						new DefaultBuildCancellationToken(), new NoOpBuildEventConsumer()));
		state.close();
		log.stop();
		if (result.hasFailure() && Boolean.getBoolean("trace") && result.getException() != null) {
			result.getException().printStackTrace();
		}
		System.exit(result.hasFailure() ? 1 : 0);
	}
}

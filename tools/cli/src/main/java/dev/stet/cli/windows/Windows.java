package dev.stet.cli.windows;

import java.io.File;
import java.io.FileDescriptor;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;

/** The functions of Windows that Java does not offer. */
public final class Windows {
	public static final boolean IS_RUNNING = File.separatorChar == '\\';

	private static final int STANDARD_OUTPUT = -11;
	private static final int STANDARD_ERROR = -12;

	/** From kernel32.dll. */
	interface Kernel extends Library {
		Pointer getCommandLineW();

		Pointer getStdHandle(int number);

		boolean getConsoleMode(Pointer handle, IntByReference mode);

		boolean writeConsoleW(Pointer handle, char[] text, int length, IntByReference written, Pointer reserved);
	}

	/** From shell32.dll. */
	interface Shell extends Library {
		Pointer commandLineToArgvW(Pointer commandLine, IntByReference count);
	}

	private final Kernel kernel;
	private final Shell shell;

	private Windows() {
		FunctionMapper withCapital = (library, method) -> Character.toUpperCase(method.getName().charAt(0))
				+ method.getName().substring(1);
		Map<String, Object> options = Map.of(Library.OPTION_FUNCTION_MAPPER, withCapital);
		kernel = Native.load("kernel32", Kernel.class, options);
		shell = Native.load("shell32", Shell.class, options);
	}

	/** Empty on other systems, and where a policy forbids JNA to load its library from the temporary folder. */
	public static Optional<Windows> load() {
		try {
			return IS_RUNNING ? Optional.of(new Windows()) : Optional.empty();
		} catch (LinkageError | SecurityException forbidden) {
			return Optional.empty();
		}
	}

	/** All words of the command that has started this process, as they were typed. */
	public List<String> command() {
		IntByReference count = new IntByReference();
		Pointer words = shell.commandLineToArgvW(kernel.getCommandLineW(), count);
		return List.of(words.getWideStringArray(0, count.getValue()));
	}

	/** Takes UTF-8, whatever the code page of the console. Empty if the stream goes to a file or a pipe. */
	public Optional<OutputStream> console(FileDescriptor stream) {
		Pointer handle = kernel.getStdHandle(stream == FileDescriptor.out ? STANDARD_OUTPUT : STANDARD_ERROR);
		if (!kernel.getConsoleMode(handle, new IntByReference())) {
			return Optional.empty();
		}
		return Optional.of(new DecodingStream(
				text -> kernel.writeConsoleW(handle, text, text.length, new IntByReference(), Pointer.NULL)));
	}
}

package dev.stet.cli.lsp;

import java.io.IOException;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;

/** Writes an edit as JSON. A first formatting has thousands, and Gson's own way then takes a tenth of its time. */
@NonNullByDefault({})
final class EditWriter extends TypeAdapter<TextEdit> {
	@Override
	public void write(JsonWriter out, TextEdit edit) throws IOException {
		out.beginObject().name("range").jsonValue(
				"{\"start\":" + of(edit.getRange().getStart()) + ",\"end\":" + of(edit.getRange().getEnd()) + "}");
		out.name("newText").value(edit.getNewText()).endObject();
	}

	private static String of(Position position) {
		return "{\"line\":" + position.getLine() + ",\"character\":" + position.getCharacter() + "}";
	}

	@Override
	public TextEdit read(JsonReader in) throws IOException {
		throw new MalformedJsonException("No message to this server has edits");
	}
}

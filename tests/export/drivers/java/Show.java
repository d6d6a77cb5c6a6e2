import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** What show.js does, for a generated Java parser. An unlisted enum code is null in Java. */
public class Show {
    public static void main(String[] arguments) throws Exception {
        Class<?> parser = Class.forName(camel("x_" + arguments[1]).substring(1));
        List<String> answers = new ArrayList<>();
        Object root = null;
        for (String line : new String(System.in.readAllBytes(), "UTF-8").split("\n")) {
            try {
                if (line.startsWith("@")) {
                    KaitaiStream stream = new ByteBufferKaitaiStream(line.substring(1));
                    root = parser.getConstructor(KaitaiStream.class).newInstance(stream);
                }
                answers.add(line.startsWith("@") ? "null" : json(follow(root, line)));
            } catch (Exception error) {
                answers.add("{\"error\": " + json(error + " " + error.getCause()) + "}");
            }
        }
        Files.writeString(Path.of(arguments[2]), String.join("\n", answers));
    }

    static Object follow(Object value, String path) throws Exception {
        for (String step : path.split("/")) {
            if (value instanceof List<?> list) {
                value = step.equals("#") ? list.size() : list.get(Integer.parseInt(step));
            } else {
                value = value.getClass().getMethod(camel(step)).invoke(value);
            }
        }
        return value instanceof Enum ? value.getClass().getMethod("id").invoke(value) : value;
    }

    static String camel(String id) {
        StringBuilder name = new StringBuilder();
        for (String word : id.split("_")) {
            if (name.length() == 0 || word.isEmpty()) name.append(word);
            else name.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
        }
        return name.toString();
    }

    static String json(Object value) {
        if (value instanceof byte[] bytes) return json(HexFormat.of().formatHex(bytes));
        if (!(value instanceof String text)) return String.valueOf(value);
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c)));
        return quoted + "\"";
    }
}

// Usage: show.js FOLDER ID OUT. Each input line is "@file", or a path into its record such as
// records/3/name, where a last step # means the length. Each line gets one line of JSON in OUT.
const fs = require("fs");
const path = require("path");
const { KaitaiStream } = require("kaitai-struct");

const camel = (id) => id.replace(/(?!^)_+(.?)/g, (_, letter) => letter.toUpperCase());
const name = camel(process.argv[3]).replace(/^./, (letter) => letter.toUpperCase());
const Parser = require(path.join(process.argv[2], name))[name];
let root;

function answer(line) {
  if (line.startsWith("@")) {
    root = new Parser(new KaitaiStream(new Uint8Array(fs.readFileSync(line.slice(1)))));
    return null;
  }
  let value = root;
  for (const step of line.split("/")) {
    const key = step === "#" ? "length" : camel(step);
    value = value[key];
  }
  return value instanceof Uint8Array ? Buffer.from(value).toString("hex") : value ?? null;
}

const answers = fs.readFileSync(0, "utf8").split("\n").map((line) => {
  try {
    return JSON.stringify(answer(line));
  } catch (error) {
    return JSON.stringify({ error: String(error) });
  }
});
fs.writeFileSync(process.argv[4], answers.join("\n"));

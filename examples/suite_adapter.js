// Lets `shoshiki test --against` run a parser that `shoshiki export --lang javascript` wrote.
// Usage: node suite_adapter.js PARSER.js FILE
const fs = require("fs");
const path = require("path");
const { KaitaiStream } = require("kaitai-struct");

const ITEM_MEMBERS = ["value", "stored", "isMissing"];

// A record's fields are its own properties, and its instances are getters of its class.
function plain(value, above = []) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  if (Array.isArray(value)) return value.map((item) => plain(item, above));
  if (value === null || typeof value !== "object") return value ?? null;
  if (value instanceof KaitaiStream || above.includes(value)) return null;
  const names = [...Object.keys(value), ...Object.getOwnPropertyNames(Object.getPrototypeOf(value))]
    .filter((name) => !name.startsWith("_") && !name.endsWith("Stored"))
    .filter((name) => typeof value[name] !== "function");
  const entries = names.map((name) => [name, plain(value[name], [...above, value])]);
  // Each item of a list of scaled or missing values is a record around its `value`.
  const isItem = names.includes("value") && names.every((name) => ITEM_MEMBERS.includes(name));
  return isItem ? plain(value.value, [...above, value]) : Object.fromEntries(entries);
}

// A BUFR template's parser reads one message, and keeps the header as the sections have it.
function message(file) {
  const { identification: first, description: third } = file.sections;
  const digits = (number, width) => String(number).padStart(width, "0");
  const descriptors = [];
  for (let at = 0; at < third.descriptors.length; at += 2) {
    const [high, low] = third.descriptors.slice(at, at + 2);
    descriptors.push((high >> 6) + digits(high & 63, 2) + digits(low, 3));
  }
  return {
    ...plain(first),
    edition: file.edition,
    centre: first.centre ?? first.centre3,
    year: first.year ?? 2000 + (first.yearOfCentury % 100),
    compressed: third.compressed,
    descriptors,
    subsets: plain(file.subsets),
  };
}

const [parser, input] = process.argv.slice(2);
const Parser = require(path.resolve(parser))[path.basename(parser, ".js")];
const file = new Parser(new KaitaiStream(new Uint8Array(fs.readFileSync(input))));
// An exception ends Node with status 1, which refuses the file.
console.log(JSON.stringify("sections" in file && "subsets" in file ? [message(file)] : plain(file)));

// Runs the npm build of the official Kaitai Struct compiler, which has no command of its own.
// Standard input holds {version, jobs: [{target, documents}]}, and standard output gets
// {files} or {error} for each job.
// The exit status is 3 if that version of the package is not there.
const fs = require("fs");
const path = require("path");

function findCompiler(version) {
  const listed = (name) => (process.env[name] || "").split(path.delimiter).filter(Boolean);
  // `npm exec` names the packages that it fetched only by putting their .bin on PATH.
  const fetched = listed("PATH").filter((each) => path.basename(each) === ".bin");
  for (const folder of [...listed("NODE_PATH"), ...fetched.map((each) => path.dirname(each))]) {
    const home = path.resolve(folder, "kaitai-struct-compiler");
    const manifest = path.join(home, "package.json");
    if (fs.existsSync(manifest) && require(manifest).version === version) return require(home);
  }
  process.exit(3);
}

function compile(compiler, { target, documents }) {
  const named = (name) => documents.find((each) => each.meta.id === path.basename(name));
  const importer = { importYaml: async (name) => named(name) };
  return compiler.compile(target, documents[0], importer, false);
}

async function main({ version, jobs }) {
  const compiler = findCompiler(version);
  const results = [];
  console.log = console.error;
  for (const job of jobs) {
    try {
      results.push({ files: await compile(compiler, job) });
    } catch (error) {
      results.push({ error: String(error) });
    }
  }
  process.stdout.write(JSON.stringify(results));
}

main(JSON.parse(fs.readFileSync(0, "utf8")));

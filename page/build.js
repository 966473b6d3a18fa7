// Builds the page into bnspell/server/static, or into the folder given: `node build.js [FOLDER]`.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const target = resolve(process.argv[2] ?? join(here, "../bnspell/server/static"));
const read = (...path) => readFileSync(join(here, ...path), "utf8");

const { metafile } = await build({
  absWorkingDir: here,
  entryPoints: {
    page: "src/main.js",
    style: "src/styles/index.css",
    index: "src/index.html",
    icon: "src/icon.svg",
  },
  loader: { ".html": "copy", ".svg": "copy" },
  outdir: target,
  bundle: true,
  minify: true,
  lineLimit: 500,
  charset: "utf8",
  format: "esm",
  target: "es2022",
  banner: { js: "// Built from page/src. The licences of the libraries in it: licenses.txt" },
  metafile: true,
});

const bundled = Object.values(metafile.outputs)
  .flatMap(({ inputs }) => Object.entries(inputs))
  .filter(([, { bytesInOutput }]) => bytesInOutput)
  .flatMap(([path]) => path.match(/^node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
const licences = join(target, "licenses.txt");
writeFileSync(licences, "page.js includes these libraries.\n");
for (const folder of [...new Set(bundled)].sort()) {
  const { name, version } = JSON.parse(read(folder, "package.json"));
  appendFileSync(licences, `\n===== ${name} ${version} =====\n\n${read(folder, "LICENSE")}`);
}

import { library } from "../../scripts/tsup.js";

const notice = `/*! This package includes parts of math.js (https://github.com/josdejong/mathjs), Copyright (C) Jos de Jong,
 * Apache License 2.0, and of the libraries that it uses, under the MIT License. */`;

export default library({ index: "src/index.ts", node: "src/node/index.ts" }, { banner: { js: notice } });

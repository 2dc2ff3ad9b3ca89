import { library } from "../../scripts/tsup.js";

const notice = `/*! Includes the Unit class of math.js (https://github.com/josdejong/mathjs), Copyright (C) Jos de Jong,
 * Apache License 2.0, and fastest-levenshtein, Copyright (c) Kasper Unn Weihe, MIT License. */`;

export default library({ index: "src/index.ts" }, { banner: { js: notice } });
